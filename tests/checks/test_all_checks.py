from case_runner import assert_case, each_case


@each_case("checks", "slips")
def test_findings(case, run, write):
    assert_case(case, run, write)
