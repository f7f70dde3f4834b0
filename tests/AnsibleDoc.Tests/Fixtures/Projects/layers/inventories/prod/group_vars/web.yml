l: hidden by the folder
