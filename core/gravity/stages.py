"""A second name of `arrays.part_of`, which programs may import."""

from ..arrays import part_of

__all__ = ["part_of"]
