# EVERY NUMBER IN THIS PACK IS MADE UP. It shows the format; don't predict a real product with it.
#
#   relcli compare samples/three_parts/three_parts_217f.csv --methods 217f,samples/pack
format: 1
name: example
title: Example with made-up rates
source: made up for this example, and from no handbook
rates: rates.csv
reference: {temperature: 40, stress: 0.5}
quality: {commercial: 1, military: 0.5, space: 0.25}
environment: {GB: 1, GF: 2, GM: 4}
categories:
  ic:
    quality: {commercial: 1, military: 0.2, space: 0.1}
