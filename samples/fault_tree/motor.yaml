# Example 9.42 of "Reliability Engineering", chapter 9, with its letters and probabilities. It prints 0.0685.
name: Motor does not start
events:
  C: 0.02
  D1: 0.01
  D2: 0.01
  E1: 0.02
  E2: 0.03
gates:
  A: {or: [B, E], description: Motor does not start}
  B: {or: [C, D]}
  D: {and: [D1, D2]}
  E: {or: [E1, E2]}
