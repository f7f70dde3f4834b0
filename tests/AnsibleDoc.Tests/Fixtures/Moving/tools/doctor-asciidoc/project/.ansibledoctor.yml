template: {name: readme-adoc}
