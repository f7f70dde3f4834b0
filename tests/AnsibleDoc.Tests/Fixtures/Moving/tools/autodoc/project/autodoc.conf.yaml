template_dir: pages
template: own
output_dir: doc
template_overwrite: true
