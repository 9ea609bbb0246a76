<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <extension><groupId>org.eclipse.tycho</groupId><artifactId>tycho-build</artifactId><version>5.0.2</version></extension>
</extensions>
