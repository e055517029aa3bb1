"""The reviewer's workbench: a local server and its pages."""
