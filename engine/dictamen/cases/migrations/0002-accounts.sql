-- Who may use an office's server. Times are seconds since 1970.

CREATE TABLE accounts (
    login TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    is_head INTEGER NOT NULL,
    is_active INTEGER NOT NULL,
    password_hash TEXT NOT NULL
);

CREATE TABLE sessions (
    token_sha256 TEXT PRIMARY KEY,
    login TEXT NOT NULL REFERENCES accounts,
    started REAL NOT NULL,
    last_seen REAL NOT NULL
);

CREATE TABLE failed_logins (
    id INTEGER PRIMARY KEY,
    login TEXT NOT NULL,
    client TEXT NOT NULL,
    time REAL NOT NULL
);
