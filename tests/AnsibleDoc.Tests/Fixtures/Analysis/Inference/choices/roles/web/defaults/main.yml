known4: [a, b]
null_default:
