<?xml version="1.0" encoding="UTF-8"?>
<k:Catalogue xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:k="urn:kigumi:house" format="1">
  <specification xsi:type="k:Timber" id="sugi" modulus="99" bendingStrength="60" sectionFactor="0.8"/>
  <specification xsi:type="k:Timber" id="firm-glulam" modulus="12" bendingStrength="60" sectionFactor="0.8"/>
</k:Catalogue>
