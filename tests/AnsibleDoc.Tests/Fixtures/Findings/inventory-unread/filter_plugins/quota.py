def quota(variables):
    return variables["web_read_by_a_plugin"]
