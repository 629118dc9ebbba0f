"""The SR-332 method, from a BOM to its result."""

import math

import pytest
from scipy import stats

import relcli
from relcli.handbooks.mil217f.part_stress import PartStress
from relcli.handbooks.sr332.method import Sr332
from tests.support import SAMPLES, RatedPart, write

DEVICE = {"lambda_g": 10, "temp_curve": 7, "stress_curve": "E", "temp": 40, "quality": "II"}


def pi_t(ea, celsius):
    return math.exp(ea / 8.62e-5 * (1 / 313 - 1 / (celsius + 273)))


@pytest.fixture
def predict(cli):
    def run(bom, profile=""):
        write("bom.csv", bom)
        write("relcli.yaml", f"method: sr332\ntemperature: 40\n{profile}")
        return cli("predict", "--format", "json").json

    return run


def test_the_rate_is_the_product_of_its_factors():
    part = RatedPart(Sr332(), **DEVICE | {"temp": 55, "stress": 0.7, "quality": "I", "environment": "GM"})
    assert part.fit == pytest.approx(10 * 3 * math.exp(0.024 * 20) * pi_t(0.4, 55) * 6)


@pytest.mark.parametrize(
    ("name", "level", "expected"),
    [
        *(("sr332", level, factor) for level, factor in {"0": 6, "I": 3, "II": 1, "III": 0.8}.items()),
        *(("sr332", "commercial", 3), ("sr332", "JANTX", 0.8), ("tr332", "III", 0.9), ("tr332", "military", 0.9)),
    ],
)
def test_quality_factors(name, level, expected):
    assert RatedPart(Sr332(name=name), **DEVICE | {"quality": level}).fit == pytest.approx(10 * expected)


@pytest.mark.parametrize(("code", "expected"), [("GB", 1), ("GF", 2), ("GM", 6), ("AIC", 10), ("SF", 15)])
def test_environment_factors(code, expected):
    part = RatedPart(Sr332(), **DEVICE, environment=code)
    assert (part.fit, part.notes) == (pytest.approx(10 * expected), {})


def test_an_environment_that_sr332_lacks_is_marked(predict):
    result = predict("ref,lambda_g,environment\nU1,10,NU")
    assert result["environments"] == {"NU": {"as": "GM", "pi_e": 6}}
    assert result["lines"]["beyond_handbook"] == 1


def test_an_activation_energy_replaces_the_curve():
    assert RatedPart(Sr332(), **DEVICE | {"temp": 85, "ea": 0.15}).fit == pytest.approx(20.11, abs=0.005)


@pytest.mark.parametrize(
    ("category", "load"),
    [
        ("resistor", {"power": 0.2, "rated_power": 0.25, "voltage": 1, "rated_voltage": 50}),
        ("capacitor", {"voltage": 40, "rated_voltage": 50}),
        ("relay", {"current": 4, "rated_current": 5, "voltage": 1, "rated_voltage": 50}),
    ],
)
def test_each_category_has_its_own_stress(category, load):
    assert RatedPart(Sr332(), **DEVICE, category=category, **load).fit == pytest.approx(10 * math.exp(0.024 * 30))


def test_the_edition_can_be_chosen_in_the_profile(predict):
    result = predict("ref,lambda_g,quality\nU1,10,III", "sr332: {edition: TR-332}")
    assert (result["fit"], result["edition"]) == (pytest.approx(9), "Bellcore TR-332 Issue 6")


@pytest.mark.parametrize(
    ("part", "mean", "at_60", "at_90"),
    [
        ("inductor,fixed", 0.22, 0.23, 0.27),
        ("inductor,variable", 3.42, 3.59, 4.97),
        ("inductor,power", 0.48, 0.51, 0.67),
        ("transformer,rf", 9.25, 9.71, 13.92),
        ("inductor,common_mode", 10.06, 10.55, 15.43),
    ],
)
def test_coilcrafts_issue_4_rates_and_limits(predict, part, mean, at_60, at_90):
    bom = f"category,type,temp,quality\n{part},85,II"
    assert predict(bom)["fit"] == pytest.approx(mean, rel=0.011)
    for level, printed in ((0.6, at_60), (0.9, at_90)):
        assert predict(bom, f"sr332: {{confidence: {level}}}")["fit_ucl"] == pytest.approx(printed, rel=0.02)


@pytest.mark.parametrize(("kind", "printed"), [("fixed", 1), ("variable", 2), ("power", 38)])
def test_coilcrafts_issue_1_rates(kind, printed):
    part = RatedPart(Sr332(name="tr332"), category="inductor", type=kind, temp=85, quality="II")
    assert part.fit == pytest.approx(printed, rel=0.006)


def test_the_generic_rate_comes_from_the_first_source_that_has_it(predict):
    write("mine.csv", "category,type,lambda_g,temp_curve\ninductor,power,7,3\nresistor,,2,3")
    bom = "ref,category,type,lambda_g\nL1,inductor,power,50\nL2,inductor,power,\nL3,inductor,fixed,\nF1,fuse,,"
    result = predict(bom, "quality: II\nsr332: {table: mine.csv}")
    # MIL-HDBK-217F section 22.1 gives a fuse 0.010 per 10^6 h, ground benign.
    assert [part["fit"] for part in result["parts"]] == pytest.approx([50, 7, 0.11, 10])
    assert [source["source"] for source in result["sources"]] == [
        *("your lambda_g", "217F stand-in", "your SR-332 table", "SR-332 Issue 4 as published by Coilcraft")
    ]
    assert result["stand_in_share"] == pytest.approx(10 / 67.11)
    assert "stand-in" in result["handbook"]
    assert "mine.csv" in [file["name"] for file in result["provenance"]["inputs"]]


def test_a_lines_own_generic_rate_takes_the_curves_of_its_class(predict):
    write("mine.csv", "category,lambda_g,temp_curve,stress_curve\nresistor,2,10,J")
    result = predict("category,lambda_g,temp,stress\nresistor,1,65,0.9", "quality: II\nsr332: {table: mine.csv}")
    assert result["fit"] == pytest.approx(6.8 * 10.6, rel=0.01)
    assert "stand-in" not in result["handbook"]


def test_the_drams_stand_in_is_its_217f_rate_with_no_quality_factor():
    result = relcli.predict(SAMPLES / "dram64k/dram64k.csv", method="sr332")
    assert result.fit == pytest.approx(48.84 / 10 * 3, rel=1e-4)


def test_the_stand_in_is_taken_at_reference_conditions():
    capacitor = {"category": "capacitor", "type": "film", "style": "CHR", "capacitance": "0.5uF"}
    service = {"temp": 70, "voltage": 220, "rated_voltage": 300, "environment": "GM", "pi_q_217f": 4, "fit_217f": 9}
    part = RatedPart(Sr332(), **capacitor, **service)
    # Section 10.1: 0.00051, 0.15 eV from 25 °C, C^0.09 and (S / 0.6)^5 + 1.
    generic = 0.51 * math.exp(0.15 / 8.617e-5 * (1 / 298 - 1 / 313)) * 0.5**0.09 * ((0.5 / 0.6) ** 5 + 1)
    assert part.factors["lambda_g"] == pytest.approx(generic)
    # From 20 % to 80 % the rate grows 5.2 times, m = 0.027; 0.15 eV is nearer to 0.12 than to 0.19.
    assert (part.assumed["stress_curve"], part.assumed["temp_curve"]) == ("F", 3)
    assert part.factors["pi_s"] == pytest.approx(math.exp(0.029 * (220 / 3 - 50)))
    assert part.notes == {}


@pytest.mark.parametrize(
    ("name", "bom"),
    [
        ("stress", "category,type,value\ncapacitor,film,1uF"),
        ("capacitance", "category,type\ncapacitor,film"),
        ("temp", "category,type,tj\ndiode,zener,90"),
    ],
)
def test_varying_an_assumption_of_a_stand_in_gives_what_stating_it_would(name, bom):
    assumed = relcli.predict(write("bom.csv", bom), method="sr332")
    entry = assumed.assumptions.set_index("input").loc[name]
    header, line = bom.split("\n")
    stated = relcli.predict(write("bom.csv", f"{header},{name}\n{line},{entry['harsher']}"), method="sr332")
    assert entry["mtbf_change_harsher"] == pytest.approx(assumed.fit / stated.fit - 1)


def test_a_junction_keeps_its_rise_in_the_stand_in():
    diode = {"category": "diode", "type": "zener"}
    part = RatedPart(Sr332(), **diode, temp=70, tj=95)
    assert part.factors["lambda_g"] == pytest.approx(RatedPart(PartStress(), **diode, tj=65, pi_q=1).fit)
    assert part.inputs["tj"] == 95


def test_a_part_that_no_source_rates_is_unrated(predict):
    result = predict("ref,category\nA1,module\nF1,fuse")
    assert (result["complete"], result["parts"][0]["status"]) == (False, "unrated")
    assert "lambda_g" in result["parts"][0]["notes"][0]["text"]


def test_boards_and_joints_are_left_out(predict):
    result = predict("ref,lambda_g\nU1,10", "board: {connections: {reflow: 100}}")
    assert (result["complete"], result["fit"]) == (True, pytest.approx(30))


def test_a_hybrid_is_its_chips_and_its_substrate(predict):
    bom = """
        ref,category,type,hybrid_function,lambda_g,interconnections,film_capacitors,film_resistors
        H1,ic,hybrid,linear,,30,2,10
        U1,ic,linear,linear,20,,,
    """
    assert predict(bom, "environment: GF")["fit"] == pytest.approx(
        2 * (20 * 3 + (30 * 0.8 + 2 * 0.5 + 10 * 0.2) * 1.25)
    )


def test_a_chip_in_a_hybrid_is_a_device_and_a_hybrid_known_by_its_217f_sum_stays_whole():
    chip = {"category": "diode", "type": "zener"}
    assert RatedPart(Sr332(), **chip, hybrid_function="power").fit == RatedPart(Sr332(), **chip).fit
    whole = RatedPart(Sr332(), category="ic", hybrid_function="digital", element_rate=0.1, interconnections=30)
    # Section 5.5: the elements' sum times (1 + 0.2 pi_e), with pi_e 0.5.
    assert whole.factors["lambda_g"] == pytest.approx(110)


def test_early_life_factors_are_weighted_by_rate(predict):
    result = predict("ref,lambda_g,temp_curve,temp,fit\nU1,10,10,65,\nU2,,,,100", "quality: II")
    hot = pi_t(0.7, 65)
    assert result["early_life_factor"] == pytest.approx((10 * hot * (1 + 3 / hot) + 100 * 4) / (10 * hot + 100))


def test_device_unit_and_system_burn_in_add_up(predict):
    bom = """
        unit,lambda_g,temp_curve,stress_curve,temp,stress,burn_in_hours,burn_in_temp
        rack/psu,10,3,C,45,0.3,,
        cpu,10,0,none,40,,160,125
    """
    profile = """
sr332:
  burn_in:
    device: {hours: 10, temperature: 100}
    unit: {hours: 24, temperature: 60}
    units: {psu: {hours: 48, temperature: 70}}
    system: {hours: 72, temperature: 50}
"""
    psu, cpu = (part["factors"]["pi_el"] for part in predict(bom, profile)["parts"])
    pi_s = math.exp(-0.013 * 20)
    hours = (10 * pi_t(0.4, 100) + 48 * pi_t(0.4, 70) + 72 * pi_t(0.4, 50)) / (pi_t(0.4, 45) * pi_s)
    # The third and the second row of KAERI's table 16.
    assert psu == pytest.approx(0.46 / (pi_t(0.12, 45) * pi_s) ** 0.75 * ((hours + 8760) ** 0.25 - hours**0.25))
    spent = (160 * pi_t(0.4, 125) + 24 * pi_t(0.4, 60) + 72 * pi_t(0.4, 50)) / 10_000
    assert cpu == pytest.approx(1.14 * (spent - 4 * spent**0.25 + 3) + 1)


def test_an_hour_of_burn_in_counts_as_none(predict):
    assert predict("ref,fit\nU1,5", "sr332: {burn_in: {unit: {hours: 1, temperature: 70}}}")["early_life_factor"] == 4


def test_a_burn_in_of_an_unknown_unit_is_reported(cli, predict):
    predict("unit,lambda_g\npsu,5", "sr332: {burn_in: {units: {pus: {hours: 9, temperature: 70}}}}")
    assert "no unit 'pus'" in cli("predict").out


def test_deviations_add_within_an_estimate_and_in_squares_between_estimates(predict):
    header, profile = "quantity,lambda_g,sigma_g\n", "quality: II\nsr332: {confidence: 95%}"
    result = predict(f"{header}3,10,2\n1,20,8", profile)
    assert result["fit_sigma"] == pytest.approx(10)
    assert result["fit_ucl"] == pytest.approx(stats.gamma.ppf(0.95, 25, scale=2))
    assert predict(f"{header}2,10,2\n1,20,8\n1,10,2", profile)["fit_ucl"] == pytest.approx(result["fit_ucl"])


@pytest.mark.parametrize("other", ["5,,,", ",,5,", ",,,fuse"])
def test_there_is_no_limit_unless_every_deviation_is_known(cli, predict, other):
    assert "fit_ucl" not in predict(f"lambda_g,sigma_g,fit,category\n10,2,,\n{other}")
    assert "No confidence limit" in cli("predict").out


def test_phases_are_weighted(predict):
    profile = "quality: II\nphases: [{weight: 3, environment: GB}, {weight: 1, environment: GM}]"
    result = predict("lambda_g,sigma_g,temp\n10,2,40", profile)
    assert (result["fit"], result["fit_sigma"], result["early_life_factor"]) == pytest.approx((22.5, 4.5, 4))
