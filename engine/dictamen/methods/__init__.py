"""Numerical methods too long for a formula. Each takes every constant of a norm as an argument."""

from dictamen.methods.method import Method
from dictamen.methods.section import SECTION

METHODS: dict[str, Method] = {
    SECTION.name: SECTION,
}
