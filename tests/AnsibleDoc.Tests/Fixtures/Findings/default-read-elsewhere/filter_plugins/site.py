def enabled(context):
    return context.get("base_in_filter")
