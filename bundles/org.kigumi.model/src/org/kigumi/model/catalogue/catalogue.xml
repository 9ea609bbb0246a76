<?xml version="1.0" encoding="UTF-8"?>
<!-- Values from T. Nakagawa's thesis of 2019, Notification 2000-1452, and HOWTEC's workbook. House tables name these entries, so an id never changes its meaning. -->
<k:Catalogue xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:k="urn:kigumi:house" format="1" name="Kigumi">
  <!-- Timbers -->
  <specification xsi:type="k:Timber" id="spruce-glulam-e95" name="Spruce glulam E95" japaneseName="スプルース集成材 E95" source="Nakagawa 2019, section 4.1.1" basis="tested" modulus="9.5" bendingStrength="60"/>
  <specification xsi:type="k:Timber" id="spruce-glulam-e105" name="Spruce glulam E105" japaneseName="スプルース集成材 E105" source="Nakagawa 2019, section 4.1.1" basis="tested" modulus="10.5" bendingStrength="60"/>
  <specification xsi:type="k:Timber" id="spruce-glulam-e120" name="Spruce glulam E120" japaneseName="スプルース集成材 E120" source="Nakagawa 2019, section 4.1.1" basis="tested" modulus="12" bendingStrength="60"/>
  <specification xsi:type="k:Timber" id="sugi" name="Sugi (Japanese cedar) column" japaneseName="スギ（柱）" source="Nakagawa 2019, section 4.2.3" basis="tested" modulus="9.5" bendingStrength="40" sectionFactor="0.8"/>
  <specification xsi:type="k:Timber" id="douglas-fir" name="Douglas fir beam" japaneseName="ベイマツ（横架材）" source="Nakagawa 2019, section 4.2.3" basis="tested" modulus="12" bendingStrength="40" sectionFactor="0.8" note="The source states the strength and section factor for columns only."/>
  <specification xsi:type="k:Timber" id="traditional-column" name="Column of a traditional house" japaneseName="伝統構法の柱材" source="Nakagawa 2019, section 4.3.3" basis="tested" modulus="8.5" bendingStrength="40" sectionFactor="0.7"/>
  <specification xsi:type="k:Timber" id="traditional-beam" name="Beam of a traditional house" japaneseName="伝統構法の横架材" source="Nakagawa 2019, section 4.3.3" basis="tested" modulus="12" bendingStrength="40" sectionFactor="0.7"/>
  <specification xsi:type="k:Timber" id="hiba" name="Hiba (Japanese cypress, Thujopsis)" japaneseName="ヒバ" source="Nakagawa 2019, section 5.2.3" basis="tested" modulus="10" bendingStrength="40"/>
  <specification xsi:type="k:Timber" id="sugi-ungraded" name="Sugi, ungraded (design values)" japaneseName="スギ 無等級材（基準強度）" source="Notification 2000-1452, with E as quoted second-hand" basis="design" modulus="7" bendingStrength="22.2" sectionFactor="0.8" compressiveStrength="17.7" tensileStrength="13.5" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="hinoki-ungraded" name="Hinoki or hiba, ungraded (design values)" japaneseName="ヒノキ・ヒバ 無等級材（基準強度）" source="Notification 2000-1452, with E as quoted second-hand" basis="design" modulus="9" bendingStrength="26.7" sectionFactor="0.8" compressiveStrength="20.7" tensileStrength="16.2" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="karamatsu-ungraded" name="Karamatsu, ungraded (design values)" japaneseName="カラマツ 無等級材（基準強度）" source="Notification 2000-1452, with E as quoted second-hand" basis="design" modulus="8" bendingStrength="26.7" sectionFactor="0.8" compressiveStrength="20.7" tensileStrength="16.2" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="douglas-fir-ungraded" name="Douglas fir, ungraded (design values)" japaneseName="ベイマツ 無等級材（基準強度）" source="Notification 2000-1452, with E as quoted second-hand" basis="design" modulus="10" bendingStrength="28.2" sectionFactor="0.8" compressiveStrength="22.2" tensileStrength="17.7" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="akamatsu-ungraded" name="Akamatsu or kuromatsu, ungraded (design values)" japaneseName="アカマツ・クロマツ 無等級材（基準強度）" source="Notification 2000-1452, with E as quoted second-hand" basis="design" modulus="8" bendingStrength="28.2" sectionFactor="0.8" compressiveStrength="22.2" tensileStrength="17.7" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="hemlock-ungraded" name="Tsuga or hemlock, ungraded (design values)" japaneseName="ツガ・ベイツガ 無等級材（基準強度）" source="Notification 2000-1452, with E as quoted second-hand" basis="design" modulus="8" bendingStrength="25.2" sectionFactor="0.8" compressiveStrength="19.2" tensileStrength="14.7" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="keyaki-ungraded" name="Keyaki, kuri, nara or buna, ungraded (design values)" japaneseName="ケヤキ・クリ・ナラ・ブナ 無等級材（基準強度）" source="Notification 2000-1452, with E as quoted second-hand" basis="design" modulus="8" bendingStrength="29.4" sectionFactor="0.8" compressiveStrength="21" tensileStrength="18" shearStrength="3"/>
  <specification xsi:type="k:Timber" id="kashi-ungraded" name="Kashi, ungraded (design values)" japaneseName="カシ 無等級材（基準強度）" source="Notification 2000-1452, with E as quoted second-hand" basis="design" modulus="10" bendingStrength="38.4" sectionFactor="0.8" compressiveStrength="27" tensileStrength="24" shearStrength="4.2"/>
  <specification xsi:type="k:Timber" id="sugi-a1" name="Sugi, visual grade A1 (design values)" japaneseName="スギ 甲種 1 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="7" bendingStrength="27" sectionFactor="0.8" compressiveStrength="21.6" tensileStrength="16.2" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-a2" name="Sugi, visual grade A2 (design values)" japaneseName="スギ 甲種 2 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="7" bendingStrength="25.8" sectionFactor="0.8" compressiveStrength="20.4" tensileStrength="15.6" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-a3" name="Sugi, visual grade A3 (design values)" japaneseName="スギ 甲種 3 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="7" bendingStrength="22.2" sectionFactor="0.8" compressiveStrength="18" tensileStrength="13.8" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-b1" name="Sugi, visual grade B1 (design values)" japaneseName="スギ 乙種 1 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="7" bendingStrength="21.6" sectionFactor="0.8" compressiveStrength="21.6" tensileStrength="13.2" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-b2" name="Sugi, visual grade B2 (design values)" japaneseName="スギ 乙種 2 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="7" bendingStrength="20.4" sectionFactor="0.8" compressiveStrength="20.4" tensileStrength="12.6" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-b3" name="Sugi, visual grade B3 (design values)" japaneseName="スギ 乙種 3 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="7" bendingStrength="18" sectionFactor="0.8" compressiveStrength="18" tensileStrength="10.8" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-e50" name="Sugi, machine grade E50 (design values)" japaneseName="スギ 機械等級 E50（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="4.9" bendingStrength="24" sectionFactor="0.8" compressiveStrength="19.2" tensileStrength="14.4" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-e70" name="Sugi, machine grade E70 (design values)" japaneseName="スギ 機械等級 E70（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="6.9" bendingStrength="29.4" sectionFactor="0.8" compressiveStrength="23.4" tensileStrength="17.4" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-e90" name="Sugi, machine grade E90 (design values)" japaneseName="スギ 機械等級 E90（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="8.8" bendingStrength="34.8" sectionFactor="0.8" compressiveStrength="28.2" tensileStrength="21" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="sugi-e110" name="Sugi, machine grade E110 (design values)" japaneseName="スギ 機械等級 E110（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="10.8" bendingStrength="40.8" sectionFactor="0.8" compressiveStrength="32.4" tensileStrength="24.6" shearStrength="1.8"/>
  <specification xsi:type="k:Timber" id="hinoki-a1" name="Hinoki, visual grade A1 (design values)" japaneseName="ヒノキ 甲種 1 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="9" bendingStrength="38.4" sectionFactor="0.8" compressiveStrength="30.6" tensileStrength="22.8" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-a2" name="Hinoki, visual grade A2 (design values)" japaneseName="ヒノキ 甲種 2 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="9" bendingStrength="34.2" sectionFactor="0.8" compressiveStrength="27" tensileStrength="20.4" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-a3" name="Hinoki, visual grade A3 (design values)" japaneseName="ヒノキ 甲種 3 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="9" bendingStrength="28.8" sectionFactor="0.8" compressiveStrength="23.4" tensileStrength="17.4" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-b1" name="Hinoki, visual grade B1 (design values)" japaneseName="ヒノキ 乙種 1 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="9" bendingStrength="30.6" sectionFactor="0.8" compressiveStrength="30.6" tensileStrength="18.6" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-b2" name="Hinoki, visual grade B2 (design values)" japaneseName="ヒノキ 乙種 2 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="9" bendingStrength="27" sectionFactor="0.8" compressiveStrength="27" tensileStrength="16.2" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-b3" name="Hinoki, visual grade B3 (design values)" japaneseName="ヒノキ 乙種 3 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="9" bendingStrength="23.4" sectionFactor="0.8" compressiveStrength="23.4" tensileStrength="13.8" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-e70" name="Hinoki, machine grade E70 (design values)" japaneseName="ヒノキ 機械等級 E70（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="6.9" bendingStrength="22.2" sectionFactor="0.8" compressiveStrength="18" tensileStrength="13.2" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-e90" name="Hinoki, machine grade E90 (design values)" japaneseName="ヒノキ 機械等級 E90（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="8.8" bendingStrength="30.6" sectionFactor="0.8" compressiveStrength="24.6" tensileStrength="18.6" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-e110" name="Hinoki, machine grade E110 (design values)" japaneseName="ヒノキ 機械等級 E110（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="10.8" bendingStrength="38.4" sectionFactor="0.8" compressiveStrength="31.2" tensileStrength="23.4" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="hinoki-e130" name="Hinoki, machine grade E130 (design values)" japaneseName="ヒノキ 機械等級 E130（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="12.7" bendingStrength="46.8" sectionFactor="0.8" compressiveStrength="37.8" tensileStrength="28.2" shearStrength="2.1"/>
  <specification xsi:type="k:Timber" id="douglas-fir-a1" name="Douglas fir, visual grade A1 (design values)" japaneseName="ベイマツ 甲種 1 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="10" bendingStrength="34.2" sectionFactor="0.8" compressiveStrength="27" tensileStrength="20.4" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-a2" name="Douglas fir, visual grade A2 (design values)" japaneseName="ベイマツ 甲種 2 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="10" bendingStrength="22.8" sectionFactor="0.8" compressiveStrength="18" tensileStrength="13.8" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-a3" name="Douglas fir, visual grade A3 (design values)" japaneseName="ベイマツ 甲種 3 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="10" bendingStrength="17.4" sectionFactor="0.8" compressiveStrength="13.8" tensileStrength="10.8" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-b1" name="Douglas fir, visual grade B1 (design values)" japaneseName="ベイマツ 乙種 1 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="10" bendingStrength="27" sectionFactor="0.8" compressiveStrength="27" tensileStrength="16.2" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-b2" name="Douglas fir, visual grade B2 (design values)" japaneseName="ベイマツ 乙種 2 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="10" bendingStrength="18" sectionFactor="0.8" compressiveStrength="18" tensileStrength="10.8" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-b3" name="Douglas fir, visual grade B3 (design values)" japaneseName="ベイマツ 乙種 3 級（基準強度）" source="Notification 2000-1452, with the E of ungraded timber" basis="design" modulus="10" bendingStrength="13.8" sectionFactor="0.8" compressiveStrength="13.8" tensileStrength="8.4" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-e70" name="Douglas fir, machine grade E70 (design values)" japaneseName="ベイマツ 機械等級 E70（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="6.9" bendingStrength="12" sectionFactor="0.8" compressiveStrength="9.6" tensileStrength="7.2" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-e90" name="Douglas fir, machine grade E90 (design values)" japaneseName="ベイマツ 機械等級 E90（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="8.8" bendingStrength="21" sectionFactor="0.8" compressiveStrength="16.8" tensileStrength="12.6" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-e110" name="Douglas fir, machine grade E110 (design values)" japaneseName="ベイマツ 機械等級 E110（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="10.8" bendingStrength="30.6" sectionFactor="0.8" compressiveStrength="24.6" tensileStrength="18.6" shearStrength="2.4"/>
  <specification xsi:type="k:Timber" id="douglas-fir-e130" name="Douglas fir, machine grade E130 (design values)" japaneseName="ベイマツ 機械等級 E130（基準強度）" source="Notification 2000-1452, with E from the middle of the grade" basis="design" modulus="12.7" bendingStrength="39.6" sectionFactor="0.8" compressiveStrength="31.8" tensileStrength="24" shearStrength="2.4"/>

  <!-- Walls -->
  <specification xsi:type="k:Curve" id="gypsum" name="Gypsum board" japaneseName="せっこうボード" source="Nakagawa 2019, appendix tables 1.1, 1.11" basis="tested" multiplier="0">
    <point deformation="1" force="0.5"/>
    <point deformation="12" force="2.2"/>
    <point deformation="50" force="2.3"/>
    <point deformation="200" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="siding" name="Siding" japaneseName="サイディング" source="Nakagawa 2019, appendix tables 1.1, 1.11" basis="tested" multiplier="0">
    <point deformation="5" force="0.5"/>
    <point deformation="20" force="2"/>
    <point deformation="250" force="2.7"/>
    <point deformation="400" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="plywood" name="Structural plywood" japaneseName="構造用合板" source="Nakagawa 2019, appendix tables 1.3, 1.11" basis="design" multiplier="2.5">
    <point deformation="10" force="3"/>
    <point deformation="60" force="9.5"/>
    <point deformation="120" force="10.5"/>
    <point deformation="300" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="osb" name="Structural panel (OSB)" japaneseName="構造用パネル（OSB）" source="Notification 1981-1100, for the multiplier" basis="design" multiplier="2.5" note="No test was found, so the curve is that of plywood, which has the same multiplier and nails.">
    <point deformation="10" force="3"/>
    <point deformation="60" force="9.5"/>
    <point deformation="120" force="10.5"/>
    <point deformation="300" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="structural-mdf" name="Structural MDF or particleboard, nails at 150" japaneseName="構造用 MDF・パーティクルボード（釘間隔 150）" source="Notification 1981-1100, for the multiplier" basis="design" multiplier="2.5" note="No test was found, so the curve is that of plywood, which has the same multiplier and nails.">
    <point deformation="10" force="3"/>
    <point deformation="60" force="9.5"/>
    <point deformation="120" force="10.5"/>
    <point deformation="300" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="wood-lath" name="Wood lath, one face" japaneseName="木ずり（片面）" source="Enforcement Order, article 46" basis="design" multiplier="0.5" note="No test was found. Nailed boards give the shape, that of board-floor, and the multiplier the load at 1/120.">
    <point deformation="20" force="0.83"/>
    <point deformation="50" force="1.46"/>
    <point deformation="120" force="1.67"/>
    <point deformation="500" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="approved-wall" name="Wall approved by the minister" japaneseName="大臣認定壁" source="Nakagawa 2019, appendix table 1.11" basis="tested">
    <point deformation="5" force="2"/>
    <point deformation="30" force="8.2"/>
    <point deformation="80" force="8.8"/>
    <point deformation="200" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mud" name="Mud wall of an old house" japaneseName="土塗壁（既存住宅）" source="Nakagawa 2019, appendix table 1.3" basis="tested" note="From the Akashi houses. A sound plastered wall is much stiffer: see mud-60 and mud-60-narrow.">
    <point deformation="10" force="1"/>
    <point deformation="50" force="3.5"/>
    <point deformation="100" force="4"/>
    <point deformation="500" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mud-thick" name="Mud wall of a traditional house" japaneseName="土塗壁（伝統構法）" source="Nakagawa 2019, appendix table 1.5" basis="tested">
    <point deformation="1" force="1.2"/>
    <point deformation="7" force="5"/>
    <point deformation="18" force="8"/>
    <point deformation="40" force="10"/>
    <point deformation="300" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mud-diagnosis" name="Mud wall, for seismic diagnosis" japaneseName="土塗り壁（耐震診断）" source="Nakagawa 2019, appendix table 1.7" basis="design">
    <point deformation="10" force="2"/>
    <point deformation="30" force="4"/>
    <point deformation="50" force="5"/>
    <point deformation="250" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mud-noto" name="Mud wall, Noto house" japaneseName="土塗り壁（能登・再現）" source="Nakagawa 2019, appendix table 1.7" basis="tested">
    <point deformation="1" force="2"/>
    <point deformation="20" force="9"/>
    <point deformation="65" force="11.5"/>
    <point deformation="250" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mud-60" name="Plastered mud wall, 60 mm, in a bay of 1820" japaneseName="土塗り壁（中塗り 60 mm、柱間 1820）" source="Design manual for buildings on stones 2019, as quoted second-hand" basis="tested" note="The panel alone, which fails in shear. For another thickness, give the wall a strength factor in proportion.">
    <point deformation="5.7" force="1.53"/>
    <point deformation="11.4" force="2.75"/>
    <point deformation="22.8" force="4.38"/>
    <point deformation="30.3" force="4.89"/>
    <point deformation="45.5" force="5"/>
    <point deformation="91" force="4.29"/>
    <point deformation="182" force="2.96"/>
    <point deformation="403" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mud-60-narrow" name="Plastered mud wall, 60 mm, in a bay of 910 or as a small wall" japaneseName="土塗り壁（中塗り 60 mm、柱間 910・小壁）" source="Design manual for buildings on stones 2019, as quoted second-hand" basis="tested" note="The panel alone, whose corners crush. For another thickness, give the wall a strength factor in proportion.">
    <point deformation="5.7" force="0.7"/>
    <point deformation="22.8" force="2.25"/>
    <point deformation="30.3" force="2.81"/>
    <point deformation="45.5" force="3.28"/>
    <point deformation="136.5" force="2.81"/>
    <point deformation="182" force="2.43"/>
    <point deformation="420" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mortar" name="Mortar wall" japaneseName="モルタル壁" source="Nakagawa 2019, appendix table 1.3" basis="tested" multiplier="0">
    <point deformation="2" force="1"/>
    <point deformation="10" force="3.5"/>
    <point deformation="50" force="4.3"/>
    <point deformation="200" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mortar-shear-spring" name="Mortar shear spring, as printed" japaneseName="モルタルせん断バネ（表の値）" source="Nakagawa 2019, appendix table 1.3" basis="tested" multiplier="0" note="The thesis's spring at each corner of a panel. A wall with a sheet name takes the curve mortar, and works out its own.">
    <point deformation="2" force="1"/>
    <point deformation="10" force="3.5"/>
    <point deformation="50" force="4.3"/>
    <point deformation="200" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="mortar-temple" name="Mortar wall of a temple hall" japaneseName="モルタル（寺院本堂）" source="Nakagawa 2019, appendix table 1.9" basis="design" multiplier="0">
    <point deformation="1" force="1"/>
    <point deformation="2" force="3"/>
    <point deformation="8" force="5.5"/>
    <point deformation="30" force="5.8"/>
    <point deformation="400" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="lath-board" name="Gypsum lath board" japaneseName="ラスボード" source="Nakagawa 2019, appendix table 1.7; also 1.9" basis="tested" multiplier="0">
    <point deformation="1" force="1"/>
    <point deformation="10" force="3"/>
    <point deformation="50" force="4.2"/>
    <point deformation="150" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="board-wall" name="Timber board wall" japaneseName="板壁" source="Nakagawa 2019, appendix table 1.9" basis="tested">
    <point deformation="1" force="2.5"/>
    <point deformation="40" force="25"/>
    <point deformation="200" force="42.5"/>
    <point deformation="600" force="60"/>
    <point deformation="1000" force="0"/>
  </specification>

  <!-- Braces -->
  <specification xsi:type="k:Curve" id="brace45-tension" name="Brace 45 × 90 in tension, outer wall" japaneseName="引張筋かい 45×90（外壁）" source="Nakagawa 2019, appendix tables 1.1, 1.11" basis="tested" multiplier="2">
    <point deformation="2" force="2"/>
    <point deformation="50" force="8.2"/>
    <point deformation="100" force="8.8"/>
    <point deformation="140" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace45-compression" name="Brace 45 × 90 in compression, outer wall" japaneseName="圧縮筋かい 45×90（外壁）" source="Nakagawa 2019, appendix tables 1.1, 1.11" basis="tested">
    <point deformation="6" force="4"/>
    <point deformation="100" force="15"/>
    <point deformation="200" force="17.5"/>
    <point deformation="270" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace45-inner-tension" name="Brace 45 × 90 in tension, inner wall" japaneseName="引張筋かい 45×90（内壁）" source="Nakagawa 2019, appendix table 1.1" basis="tested" multiplier="2">
    <point deformation="2" force="2"/>
    <point deformation="50" force="8.2"/>
    <point deformation="140" force="8.8"/>
    <point deformation="250" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace45-inner-compression" name="Brace 45 × 90 in compression, inner wall" japaneseName="圧縮筋かい 45×90（内壁）" source="Nakagawa 2019, appendix table 1.1" basis="tested">
    <point deformation="6" force="3"/>
    <point deformation="40" force="11"/>
    <point deformation="50" force="15.8"/>
    <point deformation="90" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace30-tension" name="Old brace 30 × 90 in tension" japaneseName="既存引張筋かい 30×90" source="Nakagawa 2019, appendix table 1.3" basis="tested">
    <point deformation="1" force="0.5"/>
    <point deformation="15" force="2.5"/>
    <point deformation="50" force="2.8"/>
    <point deformation="250" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace30-compression" name="Old brace 30 × 90 in compression" japaneseName="既存圧縮筋かい 30×90" source="Nakagawa 2019, appendix table 1.3" basis="tested">
    <point deformation="2" force="1"/>
    <point deformation="35" force="5.3"/>
    <point deformation="82" force="6.5"/>
    <point deformation="180" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace45-retrofit-tension" name="Retrofit brace 45 × 90 in tension" japaneseName="補強引張筋かい 45×90" source="Nakagawa 2019, appendix table 1.3" basis="design" multiplier="2">
    <point deformation="2" force="1"/>
    <point deformation="15" force="3.5"/>
    <point deformation="50" force="4"/>
    <point deformation="250" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace45-retrofit-compression" name="Retrofit brace 45 × 90 in compression" japaneseName="補強圧縮筋かい 45×90" source="Nakagawa 2019, appendix table 1.3" basis="design">
    <point deformation="6" force="2"/>
    <point deformation="40" force="7"/>
    <point deformation="90" force="8.5"/>
    <point deformation="180" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace-diagnosis-tension" name="Brace in tension, for seismic diagnosis" japaneseName="引張筋かい（耐震診断）" source="Nakagawa 2019, appendix table 1.7" basis="design">
    <point deformation="2" force="2"/>
    <point deformation="50" force="8.2"/>
    <point deformation="140" force="8.8"/>
    <point deformation="200" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace-diagnosis-compression" name="Brace in compression, for seismic diagnosis" japaneseName="圧縮筋かい（耐震診断）" source="Nakagawa 2019, appendix table 1.7" basis="design">
    <point deformation="6" force="3"/>
    <point deformation="40" force="11"/>
    <point deformation="90" force="15.8"/>
    <point deformation="135" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace-noto-tension" name="Brace in tension, Noto house" japaneseName="引張筋かい（能登・再現）" source="Nakagawa 2019, appendix table 1.7" basis="tested">
    <point deformation="2" force="1"/>
    <point deformation="10" force="2.7"/>
    <point deformation="40" force="4.2"/>
    <point deformation="250" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="brace-noto-compression" name="Brace in compression, Noto house" japaneseName="圧縮筋かい（能登・再現）" source="Nakagawa 2019, appendix table 1.7" basis="tested">
    <point deformation="5" force="2"/>
    <point deformation="40" force="7"/>
    <point deformation="80" force="9"/>
    <point deformation="180" force="0"/>
  </specification>

  <!-- Floors -->
  <specification xsi:type="k:Curve" id="board-floor" name="Floor, boarded" japaneseName="水平構面（板張り）" source="Nakagawa 2019, appendix tables 1.1, 1.3" basis="tested">
    <point deformation="20" force="2"/>
    <point deformation="50" force="3.5"/>
    <point deformation="120" force="4"/>
    <point deformation="500" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="traditional-floor" name="Floor of a traditional house" japaneseName="水平構面（伝統構法）" source="Nakagawa 2019, appendix table 1.5" basis="tested">
    <point deformation="3" force="0.6"/>
    <point deformation="30" force="1.9"/>
    <point deformation="300" force="5"/>
    <point deformation="500" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="joist-floor" name="Floor on laid joists" japaneseName="水平構面（転ばし根太）" source="Nakagawa 2019, appendix table 1.7" basis="tested">
    <point deformation="10" force="1"/>
    <point deformation="50" force="3.5"/>
    <point deformation="120" force="4"/>
    <point deformation="500" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="temple-floor" name="Sugi boarding of a temple hall" japaneseName="水平構面（寺院本堂・杉板張り）" source="Nakagawa 2019, appendix table 1.9" basis="tested">
    <point deformation="2.7" force="0.6"/>
    <point deformation="30" force="1.9"/>
    <point deformation="350" force="5"/>
    <point deformation="500" force="0"/>
  </specification>
  <specification xsi:type="k:Curve" id="plywood-floor" name="Floor of a modern house" japaneseName="水平構面（現代の住宅）" source="Nakagawa 2019, appendix table 1.11" basis="design">
    <point deformation="10" force="6"/>
    <point deformation="60" force="13.5"/>
    <point deformation="120" force="19"/>
    <point deformation="300" force="0"/>
  </specification>

  <!-- Joints of modern houses -->
  <specification xsi:type="k:Joint" id="nailed-tenon" name="Short tenon, nailed" japaneseName="短ほぞ釘打ち" source="Nakagawa 2019, appendix tables 1.2, 1.12" basis="tested" allowableTension="0" bearing="20">
    <tension k1="0.367" k2="0.013" k3="-0.024" d1="3" d2="11"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="plate-p06" name="Plate P06" japaneseName="P06" source="Nakagawa 2019, appendix table 1.2" basis="tested" bearing="20">
    <tension k1="4" k2="0.438" k3="-0.288" d1="2" d2="10"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="plate-p10" name="Plate P10" japaneseName="P10" source="Nakagawa 2019, appendix table 1.2" basis="tested" bearing="20">
    <tension k1="2.8" k2="0.417" k3="-0.442" d1="5" d2="17"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="hold-down-10" name="Hold-down, 10 kN" japaneseName="ホールダウン金物 10kN" source="Notification 2000-1460, class へ" basis="design" allowableTension="10" note="Two thirds of the tension spring of hold-down-15, as it has two bolts for three." bearing="20">
    <tension k1="3.333" k2="0.583" k3="-0.8" d1="7" d2="15"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="hold-down-15" name="Hold-down, 15 kN" japaneseName="ホールダウン金物 15kN" source="Nakagawa 2019, appendix table 1.2" basis="tested" allowableTension="15" bearing="20">
    <tension k1="5" k2="0.875" k3="-1.2" d1="7" d2="15"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="hold-down-20" name="Hold-down, 20 kN" japaneseName="ホールダウン金物 20kN" source="Nakagawa 2019, appendix table 1.2" basis="tested" allowableTension="20" bearing="20">
    <tension k1="5.714" k2="0.8" k3="-1.714" d1="7" d2="17"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="hold-down-25" name="Hold-down, 25 kN" japaneseName="ホールダウン金物 25kN" source="Nakagawa 2019, appendix table 1.2" basis="tested" allowableTension="25" bearing="20">
    <tension k1="5.714" k2="1.429" k3="-1.613" d1="7" d2="14"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="hold-down-15-pair" name="Two hold-downs of 15 kN" japaneseName="ホールダウン金物 15kN×2" source="Nakagawa 2019, appendix table 1.2" basis="tested" allowableTension="30" note="Twice the tension spring of hold-down-15." bearing="20">
    <tension k1="10" k2="1.75" k3="-2.4" d1="7" d2="15"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="corner-plate" name="Corner plate" japaneseName="かど金物" source="Nakagawa 2019, appendix table 1.12" basis="tested" allowableTension="3.4" bearing="20">
    <tension k1="7" k2="0.36" k3="-0.417" d1="1" d2="26"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="v-plate" name="V plate" japaneseName="山形プレート" source="Nakagawa 2019, appendix table 1.12" basis="tested" allowableTension="5.1" bearing="20">
    <tension k1="11" k2="0.308" k3="-0.4" d1="1" d2="8"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="strap-bolt" name="Strap bolt" japaneseName="羽子板ボルト" source="Nakagawa 2019, appendix table 1.12" basis="tested" allowableTension="7.5" bearing="20">
    <tension k1="1.833" k2="0.205" k3="-0.2" d1="6" d2="50"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="screw-plate" name="Screwed column plate" japaneseName="ビス留め柱頭金物" source="Nakagawa 2019, appendix table 1.12" basis="tested" bearing="20">
    <tension k1="4" k2="0.517" k3="-0.5" d1="3" d2="18"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>
  <specification xsi:type="k:Joint" id="hold-down" name="Hold-down" japaneseName="ホールダウン金物" source="Nakagawa 2019, appendix table 1.12" basis="tested" bearing="20">
    <tension k1="6" k2="1.048" k3="-0.5" d1="5" d2="26"/>
    <rotation r1="35" r2="10" r3="-5" theta1="0.071" theta2="0.21"/>
  </specification>

  <!-- Joints of old and retrofitted houses -->
  <specification xsi:type="k:Joint" id="old-nailed-tenon" name="Short tenon, nailed, in an old house" japaneseName="短ほぞ釘打ち（既存住宅）" source="Nakagawa 2019, appendix table 1.4" basis="tested" allowableTension="0" bearing="20">
    <tension k1="0.367" k2="0.013" k3="-0.024" d1="3" d2="11"/>
    <rotation r1="62" r2="30" r3="-0.1" theta1="0.00833" theta2="0.0167"/>
  </specification>
  <specification xsi:type="k:Joint" id="retrofit-plate-8.5" name="Retrofit plate, 8.5 kN" japaneseName="補強金物 8.5kN" source="Nakagawa 2019, appendix table 1.4" basis="tested" allowableTension="8.5" bearing="20">
    <tension k1="10.25" k2="0.1" k3="-1.194" d1="2" d2="12"/>
    <rotation r1="62" r2="30" r3="-0.1" theta1="0.00833" theta2="0.0167"/>
  </specification>
  <specification xsi:type="k:Joint" id="retrofit-plate-5.1" name="Retrofit plate, 5.1 kN" japaneseName="補強金物 5.1kN" source="Nakagawa 2019, appendix table 1.4" basis="tested" allowableTension="5.1" bearing="20">
    <tension k1="4" k2="0.115" k3="-0.271" d1="2" d2="15"/>
    <rotation r1="62" r2="30" r3="-0.1" theta1="0.00833" theta2="0.0167"/>
  </specification>
  <specification xsi:type="k:Joint" id="retrofit-plate-2.1" name="Retrofit plate, 2.1 kN" japaneseName="補強金物 2.1kN" source="Nakagawa 2019, appendix table 1.4" basis="tested" allowableTension="2.1" bearing="20">
    <tension k1="2.2" k2="0.064" k3="-0.149" d1="2" d2="15"/>
    <rotation r1="62" r2="30" r3="-0.1" theta1="0.00833" theta2="0.0167"/>
  </specification>
  <specification xsi:type="k:Joint" id="retrofit-hold-down-15" name="Retrofit hold-down, 15 kN" japaneseName="補強用ホールダウン金物 15kN" source="Nakagawa 2019, appendix table 1.4" basis="tested" allowableTension="15" bearing="20">
    <tension k1="5" k2="1.364" k3="-1" d1="4" d2="15"/>
    <rotation r1="62" r2="30" r3="-0.1" theta1="0.00833" theta2="0.0167"/>
  </specification>
  <specification xsi:type="k:Joint" id="retrofit-hold-down-25" name="Retrofit hold-down, 25 kN" japaneseName="補強用ホールダウン金物 25kN" source="Nakagawa 2019, appendix table 1.4" basis="tested" allowableTension="25" bearing="20">
    <tension k1="8.75" k2="1.875" k3="-1.691" d1="4" d2="16"/>
    <rotation r1="62" r2="30" r3="-0.1" theta1="0.00833" theta2="0.0167"/>
  </specification>
  <specification xsi:type="k:Joint" id="t-plate" name="T-shaped corner plate CP-T" japaneseName="T 字型かど金物 CP-T" source="Nakagawa 2019, table 5.1.5 and appendix table 1.8" basis="tested" allowableTension="5.1" bearing="20" note="Appendix table 1.8 rounds these values and prints kN/m for kN/mm.">
    <tension k1="2.33" k2="0.57" k3="-0.18" d1="3" d2="10"/>
    <rotation r1="25" r2="3.85" r3="-1.18" theta1="0.02" theta2="0.15"/>
  </specification>

  <!-- Traditional joints -->
  <specification xsi:type="k:Joint" id="pegged-tenon" name="Long tenon with a peg" japaneseName="長ほぞ差し込栓" source="Nakagawa 2019, table 5.1.5 and appendix table 1.8" basis="tested" allowableTension="3.4" bearing="20" note="Appendix table 1.8 rounds these values and prints kN/m for kN/mm.">
    <tension k1="12" k2="2.5" k3="-2.36" d1="1" d2="3"/>
    <rotation r1="108" r2="13.14" r3="-6.25" theta1="0.03" theta2="0.2"/>
  </specification>
  <specification xsi:type="k:Joint" id="pegged-tenon-as-printed" name="Long tenon with a peg, as printed (1.5 kN)" japaneseName="長ほぞ込栓（表の値・1.5kN）" source="Nakagawa 2019, appendix tables 1.6, 1.10" basis="tested" bearing="20" note="As printed, the tension spring holds only 1.5 kN, a tenth of pegged-tenon; the table may have lost a digit.">
    <tension k1="1.2" k2="0.172" k3="-0.236" d1="1" d2="3"/>
    <rotation r1="75.6" r2="9.2" r3="-4.4" theta1="0.025" theta2="0.2"/>
  </specification>
  <specification xsi:type="k:Joint" id="foot-nuki-1" name="One-sided foot nuki 1 and 2" japaneseName="地貫 1・2" source="Nakagawa 2019, appendix table 1.10" basis="design" bearing="20" note="Rotation is from embedment theory. Tension is that of pegged-tenon (table 5.1.5): the 1.5 kN printed in this table is not credible.">
    <tension k1="12" k2="2.5" k3="-2.36" d1="1" d2="3"/>
    <rotation r1="92.18" r2="11.52" r3="-11.52" theta1="0.0122" theta2="0.1065"/>
  </specification>
  <specification xsi:type="k:Joint" id="foot-nuki-3" name="One-sided foot nuki 3 to 6" japaneseName="地貫 3〜6" source="Nakagawa 2019, appendix table 1.10" basis="design" bearing="20" note="Rotation is from embedment theory. Tension is that of pegged-tenon (table 5.1.5): the 1.5 kN printed in this table is not credible.">
    <tension k1="12" k2="2.5" k3="-2.36" d1="1" d2="3"/>
    <rotation r1="37.5" r2="4.7" r3="-4.7" theta1="0.0139" theta2="0.8631"/>
  </specification>
  <specification xsi:type="k:Joint" id="foot-nuki-through" name="Foot nuki, through" japaneseName="地貫（通し貫）" source="Nakagawa 2019, appendix table 1.10" basis="design" bearing="20" note="From embedment theory.">
    <rotation r1="377.2" r2="47.15" r3="-47.15" theta1="0.0125" theta2="0.1466"/>
  </specification>
  <specification xsi:type="k:Joint" id="nuki-1" name="One-sided nuki 1" japaneseName="貫 1" source="Nakagawa 2019, appendix table 1.10" basis="design" bearing="20" note="Rotation is from embedment theory. Tension is that of pegged-tenon (table 5.1.5): the 1.5 kN printed in this table is not credible.">
    <tension k1="12" k2="2.5" k3="-2.36" d1="1" d2="3"/>
    <rotation r1="8.29" r2="1.04" r3="-1.04" theta1="0.0124" theta2="1.2111"/>
  </specification>
  <specification xsi:type="k:Joint" id="nuki-2" name="One-sided nuki 2" japaneseName="貫 2" source="Nakagawa 2019, appendix table 1.10" basis="design" bearing="20" note="Rotation is from embedment theory. Tension is that of pegged-tenon (table 5.1.5): the 1.5 kN printed in this table is not credible.">
    <tension k1="12" k2="2.5" k3="-2.36" d1="1" d2="3"/>
    <rotation r1="11.03" r2="1.38" r3="-1.38" theta1="0.0132" theta2="2.6086"/>
  </specification>
  <specification xsi:type="k:Joint" id="nuki-1-through" name="Nuki 1, through" japaneseName="貫 1（通し貫）" source="Nakagawa 2019, appendix table 1.10" basis="design" bearing="20" note="From embedment theory.">
    <rotation r1="101.79" r2="12.72" r3="-12.72" theta1="0.009" theta2="0.0427"/>
  </specification>
  <specification xsi:type="k:Joint" id="nuki-2-through" name="Nuki 2, through" japaneseName="貫 2（通し貫）" source="Nakagawa 2019, appendix table 1.10" basis="design" bearing="20" note="From embedment theory.">
    <rotation r1="148.94" r2="18.62" r3="-18.62" theta1="0.0101" theta2="0.1293"/>
  </specification>
  <specification xsi:type="k:Joint" id="rainbow-beam" name="Rainbow beam" japaneseName="虹梁" source="Nakagawa 2019, appendix table 1.10" basis="design" bearing="20" note="Rotation is from embedment theory. Tension is that of pegged-tenon (table 5.1.5): the 1.5 kN printed in this table is not credible.">
    <tension k1="12" k2="2.5" k3="-2.36" d1="1" d2="3"/>
    <rotation r1="131.12" r2="16.39" r3="-16.39" theta1="0.014" theta2="0.1914"/>
  </specification>
  <specification xsi:type="k:Joint" id="bracket-set" name="Bracket set, as a pin" japaneseName="組物（ピン）" source="Nakagawa 2019, section 5.2.3" basis="design" bearing="20" note="Tension is that of pegged-tenon.">
    <tension k1="12" k2="2.5" k3="-2.36" d1="1" d2="3"/>
  </specification>

  <!-- Finishes, in kN/m² of their own surface -->
  <specification xsi:type="k:Finish" id="tile-roof" name="Tiled roof" japaneseName="瓦屋根" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.99"/>
  <specification xsi:type="k:Finish" id="slate-roof" name="Slate roof" japaneseName="スレート屋根" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.74"/>
  <specification xsi:type="k:Finish" id="metal-roof" name="Metal roof" japaneseName="金属板屋根" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.5"/>
  <specification xsi:type="k:Finish" id="mud-outer-wall" name="Outer wall of mud" japaneseName="土塗りの外壁" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="1"/>
  <specification xsi:type="k:Finish" id="mortar-outer-wall" name="Outer wall of mortar" japaneseName="モルタルの外壁" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.89"/>
  <specification xsi:type="k:Finish" id="siding-outer-wall" name="Outer wall of siding" japaneseName="サイディングの外壁" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.6"/>
  <specification xsi:type="k:Finish" id="metal-outer-wall" name="Outer wall of metal sheet" japaneseName="金属板の外壁" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.5"/>
  <specification xsi:type="k:Finish" id="board-outer-wall" name="Outer wall of boards" japaneseName="板張りの外壁" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.35"/>
  <specification xsi:type="k:Finish" id="inner-walls" name="Inner walls 2.8 m high, per floor area" japaneseName="内壁（階高 2.8 m、床面積あたり）" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.2"/>
  <specification xsi:type="k:Finish" id="house-floor" name="Floor of a house" japaneseName="住宅の床" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.61" liveLoad="0.6" actualLiveLoad="0.2" note="The actual live load is from Nakagawa 2019, section 6.5.4."/>
  <specification xsi:type="k:Finish" id="office-floor" name="Floor of an office" japaneseName="事務所の床" source="HOWTEC 2025, wall-quantity sheet" basis="design" deadLoad="0.61" liveLoad="0.8"/>
</k:Catalogue>
