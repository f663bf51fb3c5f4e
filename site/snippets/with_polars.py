import polars as pl

readings = pl.read_csv("readings.csv", infer_schema_length=None)
print(readings.select("key", "field", "edition", "value"))
