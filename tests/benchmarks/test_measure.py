import pytest

from tests.benchmarks.measure import Result


@pytest.mark.parametrize(
    ("result", "verdict"),
    [
        (Result("time", 1.9, at_most=2, worst=3), "(at most 2)"),
        (Result("time", 2.9, at_most=2, worst=3), "a goal, not met yet"),
        (Result("time", 3.1, at_most=2, worst=3), "FAILED"),
        (Result("time", 2.1, at_most=2), "FAILED"),
        (Result("speed", 30, at_least=50, worst=20), "a goal, not met yet"),
        (Result("speed", 19, at_least=50, worst=20), "FAILED"),
    ],
)
def test_only_a_fall_from_todays_figure_fails(result, verdict):
    assert str(result).endswith(verdict)
    assert result.has_fallen == (verdict == "FAILED")
