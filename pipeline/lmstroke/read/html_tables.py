"""Where the HTML tables of a text are."""

import re

HTML_TABLE = re.compile(r"<table\b.*?(?:</table\s*>|\Z)", re.I | re.S)
