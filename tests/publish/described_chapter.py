"""An invented chapter that has all that helps to choose a part: descriptions, options and so on."""

from lmstroke.cli import main

_SIZES = """
  { name = "bore_mm", title = "Bore", unit = "mm", symbol = "d", main = true },
  { name = "fine_bore_mm", title = "Bore, fine grade", unit = "mm", type = "tolerance", words = ["Fine"], merged = false },
  { name = "bore_mm", title = "Bore", unit = "mm", type = "tolerance", merged = false },
  { name = "w_mm", title = "Dimension W", unit = "mm", symbol = "W" },
  { name = "length_mm", title = "Length", unit = "mm", symbol = "L", main = true },
  { name = "t_mm", title = "Dimension T", unit = "mm", symbol = "T", main = true },
  { name = "rating_n", title = "Load rating", unit = "N", symbol = "C", main = true },
"""  # noqa: E501
_CHAPTER = f"""
name = "sleeves"
title = "Sleeves"
publisher = "Acme"
description = "Plain sleeves for shafts. ZZ after a model number adds two wipers. Split types (-SP) are not listed."
options = '(?P<wipers>-?ZZ)\\Z'

[[table]]
name = "plain"
title = "Model SP"
description.en = "Sleeves with no collar. X or XG means stainless steel; L means a long body."
description.ja = "つばのないスリーブです。XとXGはステンレス鋼製、Lはロングタイプです。"
models = 'SP\\d+[A-Z]*'
size = "bore_mm"
columns = [{_SIZES}
  {{ name = "mass", title = "Mass", unit = "g" }},
  {{ name = "max_length_mm", title = "Longest shaft", unit = "mm" }},
]

[[table]]
name = "collared"
title = "Model SC"
description = "Sleeves with a square collar. X means stainless steel."
models = 'SC\\d+[A-Z]*'
size = "bore_mm"
columns = [{_SIZES}
  {{ name = "mass", title = "Mass", unit = "kg" }},
  {{ name = "pcd_mm", title = "Bolt circle", unit = "mm", symbol = "PCD" }},
  {{ name = "is_greased", title = "Greased", type = "boolean" }},
  {{ name = "screw", title = "Screw", type = "text" }},
]

[[table]]
name = "shims"
title = "Shims"
models = 'SH\\d+'
columns = [{{ name = "gap_um", title = "Gap", unit = "µm" }}]
"""  # noqa: E501
_HEADINGS = "Model\tBore d\tFine tolerance\tBore tolerance\tW\tLength L\tT\tLoad rating C\tMass"
_PLAIN = """
SP10\t10\t0 -0.006\t0 -0.009\t3\t29\t1.1\t370\t30\t900
SP10XG\t10\t0 -0.006\t0 -0.009\t3\t29\t1.1\t350\t31\t900
SP20\t20\t-\t0 -0.012\t4\t42\t1.6\t860\t87\t900
SP20L\t20\t-\t-\t4\t80\t1.6\t1400\t170\t900
SP20X\t20\t-\t0 -0.012\t4\t42\t1.6\t820\t88\t900
"""
_COLLARED = """
SC10\t10\t0 -0.006\t0 -0.009\t5\t29\t2.5\t380\t0.07\t20\tyes\tM4×20
SC20\t20\t0 -0.007\t0 -0.012\t6\t42\t3.5\t880\t0.18\t43\tno\tM5×25
SC20X\t20\t0 -0.007\t0 -0.012\t6\t42\t3.5\t{rating}\t0.19\t43\tyes\tM5×25
"""
SHIMS = [f"SH{number}" for number in range(1, 261)]


def write_described(folder):
    """Its two editions dispute the load rating of SC20X."""
    raw = folder.with_name(f"{folder.name}-raw")
    raw.mkdir()
    (raw / "chapter.toml").write_text(_CHAPTER, "utf-8")
    shims = "".join(f"{model}\t{1000 - 3 * at}\n" for at, model in enumerate(SHIMS))
    entries = []
    for name, rating in (("one", 830), ("two", 840)):
        tables = (
            f"{_HEADINGS}\tLongest shaft{_PLAIN}",
            f"{_HEADINGS}\tBolt circle PCD\tGreased\tScrew{_COLLARED.format(rating=rating)}",
            f"Model\tGap\n{shims}",
        )
        (raw / f"{name}.txt").write_text("\n\n".join(tables), "utf-8")
        entries += ["[[edition]]", f'id = "{name}"', f'file = "{name}.txt"']
        entries += ['language = "en"', "revision = 1"]
    (raw / "editions.toml").write_text("\n".join(entries), "utf-8")
    assert main(["curate", "--raw", str(raw), "--out", str(folder)]) == 0
    return folder
