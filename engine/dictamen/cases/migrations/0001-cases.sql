-- Cases, and all that they hold. Times are UTC, in ISO 8601.

CREATE TABLE cases (
    id INTEGER PRIMARY KEY,
    address TEXT NOT NULL UNIQUE,  -- random, so that no page outlives a restore as another case's
    number TEXT NOT NULL,
    number_key TEXT NOT NULL UNIQUE,  -- without letter case, accents or spaces
    name TEXT NOT NULL,
    owner TEXT NOT NULL,
    site TEXT NOT NULL,
    designer TEXT NOT NULL,
    reviewer TEXT NOT NULL DEFAULT '',
    state TEXT NOT NULL,
    deadline TEXT NOT NULL DEFAULT '',
    code TEXT NOT NULL,
    rules TEXT REFERENCES rules,  -- the version of the code that it was last filed or answered under
    distinct_from_others INTEGER NOT NULL DEFAULT 0,
    revision INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX cases_by_state ON cases (state);
CREATE INDEX cases_by_reviewer ON cases (reviewer);
CREATE INDEX cases_by_deadline ON cases (deadline);
CREATE INDEX cases_by_state_and_deadline ON cases (state, deadline);
CREATE INDEX cases_by_reviewer_and_deadline ON cases (reviewer, deadline);

CREATE VIRTUAL TABLE case_words USING fts5(
    words,  -- already split, and without letter case or accents
    tokenize = 'ascii', detail = none, columnsize = 0, prefix = '1 2 3 4 5 6 7 8 9 10 11 12'
);

CREATE TABLE files (
    sha256 TEXT PRIMARY KEY,
    content BLOB NOT NULL
);

CREATE TABLE rules (
    sha256 TEXT PRIMARY KEY,
    code TEXT NOT NULL,
    name TEXT NOT NULL,
    folder TEXT NOT NULL,
    archive TEXT NOT NULL REFERENCES files
);

-- A project opened from the command line has a review file in place of a case.
CREATE TABLE submissions (
    id INTEGER PRIMARY KEY,
    address TEXT NOT NULL UNIQUE,
    case_id INTEGER REFERENCES cases,
    review_file BLOB,
    name_key TEXT NOT NULL,
    project_sha256 TEXT NOT NULL,
    file TEXT NOT NULL,
    content TEXT NOT NULL REFERENCES files,
    is_folder INTEGER NOT NULL,
    is_copy INTEGER NOT NULL,  -- edited in the office, and not sent by the applicant
    received TEXT NOT NULL,
    position INTEGER NOT NULL,
    CHECK ((case_id IS NULL) != (review_file IS NULL))
);
CREATE INDEX submissions_by_case ON submissions (case_id, position);
CREATE INDEX submissions_by_review ON submissions (review_file) WHERE review_file IS NOT NULL;
CREATE INDEX submissions_by_name ON submissions (name_key);

-- The drawings that a submission was traced or imported from.
CREATE TABLE attachments (
    submission_id INTEGER NOT NULL REFERENCES submissions,
    file TEXT NOT NULL,
    content TEXT NOT NULL REFERENCES files,
    PRIMARY KEY (submission_id, file)
);

-- Each is a folder under plans/.
CREATE TABLE plans (
    id TEXT PRIMARY KEY,
    case_id INTEGER REFERENCES cases,
    review_file BLOB
);
CREATE INDEX plans_by_case ON plans (case_id);

CREATE TABLE plan_sources (
    plan TEXT NOT NULL,
    file TEXT NOT NULL,
    content TEXT NOT NULL REFERENCES files,
    PRIMARY KEY (plan, file)
);

CREATE TABLE decisions (
    id INTEGER PRIMARY KEY,
    case_id INTEGER NOT NULL REFERENCES cases,
    account TEXT,
    record TEXT NOT NULL  -- as in a review file
);
CREATE INDEX decisions_by_case ON decisions (case_id);

CREATE TABLE letters (
    id INTEGER PRIMARY KEY,
    folio TEXT NOT NULL UNIQUE,
    case_id INTEGER NOT NULL REFERENCES cases,
    submission_id INTEGER NOT NULL REFERENCES submissions,
    date TEXT NOT NULL,
    issuer TEXT NOT NULL,
    verdict TEXT NOT NULL,
    rules TEXT NOT NULL REFERENCES rules,
    version TEXT NOT NULL,
    observations TEXT NOT NULL
);
CREATE INDEX letters_by_case ON letters (case_id);

CREATE TABLE letter_files (
    letter_id INTEGER NOT NULL REFERENCES letters,
    file TEXT NOT NULL,
    content TEXT NOT NULL REFERENCES files,
    PRIMARY KEY (letter_id, file)
);

CREATE TABLE history (
    id INTEGER PRIMARY KEY,
    case_id INTEGER REFERENCES cases,  -- null for what concerns the whole office
    time TEXT NOT NULL,
    person TEXT NOT NULL,
    account TEXT,
    kind TEXT NOT NULL,
    details TEXT NOT NULL
);
CREATE INDEX history_by_case ON history (case_id);

CREATE TABLE counters (name TEXT PRIMARY KEY, last INTEGER NOT NULL);
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);

-- The names under which earlier releases stored what has been taken in.
CREATE TABLE taken_in (name_key TEXT PRIMARY KEY);

CREATE TRIGGER history_never_change BEFORE UPDATE ON history
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;
CREATE TRIGGER history_never_go BEFORE DELETE ON history
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;

CREATE TRIGGER decisions_never_change BEFORE UPDATE ON decisions
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;
CREATE TRIGGER decisions_never_go BEFORE DELETE ON decisions
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;

CREATE TRIGGER letters_never_change BEFORE UPDATE ON letters
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;
CREATE TRIGGER letters_never_go BEFORE DELETE ON letters
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;

CREATE TRIGGER letter_files_never_change BEFORE UPDATE ON letter_files
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;
CREATE TRIGGER letter_files_never_go BEFORE DELETE ON letter_files
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;

CREATE TRIGGER files_never_change BEFORE UPDATE ON files
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;
CREATE TRIGGER files_never_go BEFORE DELETE ON files
BEGIN SELECT RAISE(ABORT, 'the record only grows'); END;
