"""The office's register: cases, with their submissions, decisions and letters, and accounts."""
