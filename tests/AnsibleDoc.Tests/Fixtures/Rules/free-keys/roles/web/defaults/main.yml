web_users:
  ann: {uid: 1, quotas: {home: 1G}}
  bob: {uid: one}  # warning ANS2031
  cat: {}  # warning ANS2031
  dan: {uid: 4, quotas: {home: lots}}  # warning ANS2031
web_plain: {a: b}
