web_mode: meant for hosts that never run the role
