"""What stands between the public internet and the views."""
