<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.kigumi.checks.designChecks" name="Design checks" schema="schema/designChecks.exsd"/>
</plugin>
