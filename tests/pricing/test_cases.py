from case_runner import assert_case, each_case


@each_case("amendments", "calculation", "examples", "contracts", "windows")
def test_figures(case, run, write):
    assert_case(case, run, write)
