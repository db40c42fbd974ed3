from case_runner import assert_case, each_case


@each_case("faults")
def test_bad_input(case, run, write):
    assert_case(case, run, write)
