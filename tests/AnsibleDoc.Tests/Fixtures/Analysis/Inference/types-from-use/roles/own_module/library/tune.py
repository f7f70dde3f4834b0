#!/usr/bin/python
DOCUMENTATION = r'''
options:
  knobs: {type: dict}
'''
