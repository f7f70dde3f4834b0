state: up
