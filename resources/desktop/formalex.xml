<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-formalex">
    <comment>FormaLex regulation</comment>
    <comment xml:lang="es">norma de FormaLex</comment>
    <sub-class-of type="text/plain"/>
    <icon name="formalex"/>
    <!-- FLTK's interface designer claims the same ending, at the default weight of 50. -->
    <glob pattern="*.fl" weight="60"/>
  </mime-type>
</mime-info>
