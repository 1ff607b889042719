"""The pages under /lists/."""
