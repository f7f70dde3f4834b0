template: {src: local>pages, name: own, options: {colour: red}}
renderer: {force_overwrite: true, include_header: TOP.md}
exclude_tags: [report]
