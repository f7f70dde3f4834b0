galaxy_info: {author: The cache team, description: A cache & more., license: MIT, galaxy_tags: [web, cache]}
dependencies: []
