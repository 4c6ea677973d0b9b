-- An index of format 1, as its release stored it, but for the fingerprint. Never edit this file.
BEGIN TRANSACTION;
CREATE TABLE documents (number INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT UNIQUE, source BLOB);
INSERT INTO "documents" VALUES(1,'1',X'7B226964223A202231222C20227469746C65223A2022D2AED0BDD0B4D181D18DD0BD20D185D183D183D0BBD0B8D0B9D0BD20D182D3A9D181D3A9D0BB222C20226B6579776F726473223A205B22D185D183D183D0BBD18C225D2C202279656172223A20323030337D');
INSERT INTO "documents" VALUES(2,'2',X'7B226964223A202232222C20227469746C65223A2022D093D091D0A520D0B1D0B020D182D0BED181227D');
CREATE TABLE state (engine TEXT, generation TEXT, manifest TEXT);
INSERT INTO "state" VALUES('tantivy','terms-1afa1a1fc87d','{"format": 1, "variant": "combined", "fingerprint": "earlier rules", "options": {"user_dictionary": ["# mongolian-search lexicon, format 1", "\u0433\u0431\u0445 => \u0433\u0430\u0437\u0430\u0440"], "stop_words": true}}');
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('documents',2);
COMMIT;
