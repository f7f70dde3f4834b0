web_fixed: 3
