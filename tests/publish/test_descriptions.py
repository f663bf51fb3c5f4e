import pytest

from lmstroke.locales import verbatim
from lmstroke.publish.descriptions import model_letters, remarks


def about(description, models):
    """The models of which each clause speaks, if it names any letters."""
    letters = model_letters(verbatim(description), models)
    return {
        each.clause: [model for model in models if set(letters[model]) & set(each.letters)]
        for each in remarks(verbatim(description), "en", letters)
        if each.letters
    }


@pytest.mark.parametrize(
    ("description", "models", "wanted"),
    [
        # The series BM holds no suffix M, and neither does the suffix MG.
        ("M is brass.", "BM8 BM8M BM8S BM8SM BM8MG", {"M is brass.": "BM8M BM8SM"}),
        (
            "G, H or K is steel, for heat; L is long.",
            "B8G B8K B8L",
            {"H or K is steel": "B8G B8K", "for heat": "B8G B8K", "L is long.": "B8L"},
        ),
        ("2RS has seals.", "6205 6205-2RS 6205-2Z", {"2RS has seals.": "6205-2RS"}),
        ("BS is brass.", "BS8 KS8", {"BS is brass.": "BS8"}),
        ("Mは黄銅製、Lは長形です。", "B8M B8L", {"Mは黄銅製": "B8M", "Lは長形です。": "B8L"}),
        ("A cage runs up to 80 °C. BM is small.", "BM8 BM8A BM8C", {}),
        ("A means steel.", "B8 B8A", {"A means steel.": "B8A"}),
    ],
)
def test_a_clause_is_about_the_models_with_its_letters(description, models, wanted):
    assert about(description, models.split()) == {k: v.split() for k, v in wanted.items()}
