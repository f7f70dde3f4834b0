web_port: 82  # warning ANS8007 "never wins"
web_user: shop  # warning ANS8007 "roles/web/vars/main.yml:1"
web_group: www-data
web_title: From the inventory  # warning ANS8007 "every play"
web_worker_count: 4  # warning ANS8005
web_read_by_the_play: 1
web_read_by_a_value: 1
web_read_by_a_plugin: 1
web_extras_enabled: true
web_shop_quota: 5
web_anchor: &anchor 1
for_a_script: "{{ web_read_by_a_value }}"
