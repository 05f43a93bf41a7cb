# SPDX-License-Identifier: GPL-2.0-only
# Settings for: sphinx-build -W -b html Documentation build/html

project = "dotlcd"
author = "The dotlcd developers"
copyright = author
highlight_language = "none"
smartquotes = False
html_theme_options = {"page_width": "70em"}
