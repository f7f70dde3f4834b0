app_network: none
base_shared: 2
copied: 1  # warning ANS5016
