"""The third stage: what each column and coded value means, proposed by us and overruled by the user."""
