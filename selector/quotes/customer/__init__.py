"""What a customer with no account sees."""
