package org.kigumi.verification;

import java.util.List;
import java.util.concurrent.Callable;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.motion.generate.BuiltInWave;

/**
 * Every comparison with a published or reference figure. Tests hold them, and releng/verify writes
 * them out.
 */
record Verification(String title, String method, Callable<List<? extends Evidence>> evidence) {
  static final List<Verification> ALL =
      List.of(
          new Verification(
              "Three real buildings, pulled over",
              "H. Nakaji pulled two old mud-walled houses and a bare frame by their roofs in 1995. The measured curves are from his doctoral thesis, under its [licence](verification/LICENSE-nakaji.txt). The models are in `examples/measured`.\nThe rules for mud were chosen after a first comparison with SI and TA, in which the catalogue's `mud` gave peaks 30 and 3 % high, so these two are no blind test.\n\nStrength and the storey that fails are near. **Our lower storeys are too stiff near the peak,** and so twist too little: one that never reaches an angle counts here with its peak. Periods under microtremor are about half of ours, since no curve has the stiffness of such tiny motions.\nThe frame's braces broke sooner than the catalogue's do, and its weights are our estimate. TA's upper gauge spanned only half of its storey.",
              PulledHouses::compared),
          new Verification(
              "The house on stones at E-Defense",
              "Two storeys on stones under JMA Kobe, in 2011 (Nakagawa, section 4.3). Its plan is lost, so this is an equivalent with its size, walls and weights. The measurements are second-hand, from fujimoto-arc.com, and that they are of this specimen is an inference.\nDrifts are those of the first storey's worst line, and slides the mean of the feet. The thesis fitted walls at 80 % to this test, and gives its weight both with and without a live load, so all four are shown. Ours mostly slides too little.",
              ShakingTables::onStones),
          new Verification(
              "The Akashi pair at E-Defense",
              "Two houses of 1974 under Takatori, in 2005 (Nakagawa, section 4.2): A as found, and B retrofitted. Their plans are lost. We chose walls to meet the thesis's strengths with mortar by bays, then linked the mortar and changed nothing else.\nThe record has no vertical here. B showed that our sheets of mortar were too brittle, and they were mended for all houses, so it is no blind test. **Its drift is too small.**",
              ShakingTables::akashi),
          new Verification(
              "Kawai's frame on a shaking table",
              "The two-mass model of Kawai et al., 伝統的木造住宅の垂れ壁付き構面振動台実験 その2, with the friction that they measured: 0.53 at rest, and 0.39 and 0.29 sliding each way. Figures are in mm, beside their measurements. We have JMA's record of Kobe NS, and not the table's own. A slide is a small difference of large ones, so take any as good only to a factor of two.",
              Blocks::kawaiMeasured),
          new Verification(
              "Walls and frames, against the catalogue",
              "Nakaji's 55 logs of walls and frames 2730 mm high, against the catalogue's entries with nothing fitted. Loads are in kN, as medians over the specimens, whose number is in brackets, and over both directions. Peaks are those up to 1/15.\nHis braces had plates, where the catalogue's of 30 mm is nailed. His boards were set between the columns or lightly nailed, and **until they were plastered had as little as a third of the catalogue's strength.** Rough mud, which is thin and unfinished, is softer than its share of `mud-60`.",
              TestedWalls::compared),
          new Verification(
              "Three houses under 22 earthquakes",
              "One invented plan, as an old house, with the least walls that the law allowed from 2000 to 2025, and with those of grade 3, under the 22 far-field pairs of FEMA P-695. Each figure gives them in that order, as built.\nThe rates in Mashiki (2016) are of houses from before 1981, from after 2000 and of grade 3, and those in Noto (2024) of the first two; all are second-hand. The ground there shook unevenly and differently, so only the order is held to. Grade 3 gains less than its braces would suggest; the same finishes count in both.",
              ManyEarthquakes::compared),
          new Verification(
              "Pushed until nothing is left, against OpenSees",
              "Stock OpenSees 3.8.0 ran the scripts that `kigumi convert` writes, by the Ai pattern along +X. The pavilion's columns hinge and break at its hanging walls; axial force weakens them only in Kigumi. The two solvers share the mesh and the curves, and nothing else.",
              CollapseReference::pushed),
          new Verification(
              "The scale of collapse, against OpenSees",
              "The lowest scale at which a storey collapses, under 12 s or less of each record, in steps of 4.4 %. OpenSees was tried step by step from four below ours, so a lower collapse of its own would be missed.\nNear collapse a house can fall at one step and stand at the next, and small differences decide which. Under the burst both solvers bring the hut to the brink near 1.7, where ours falls and OpenSees just stands. Under JMA Kobe the old house drifts alike in both for 4 s, and then works its way over only in OpenSees.",
              CollapseReference::shaken),
          new Verification(
              "Shaking, against OpenSees",
              "OpenSees 3.8.0 ran the houses of tests/data with implicit steps and full damping. Its joints were free to twist, its walls shared the weight and its floors held only their corners, so ours run with `freeTwist`, `sheathedFirst` and `cornersOnly`. Peaks are in mm.",
              ReferenceHouses::underTheBurst),
          new Verification(
              "Half of JMA Kobe, against OpenSees",
              "Three components of PEER's RSN1106, the first 20 s.",
              ReferenceHouses::underKobe),
          new Verification(
              "Periods and the time step",
              "The hut's periods are from OpenSees. Its peaks at the usual step are set beside our own at Nakagawa's step of 1e-5 s with full damping.",
              ReferenceHouses::periodsAndStep),
          new Verification(
              "Pushover, against OpenSees",
              "Forces by mass along +X, with elastic members. Base shear is in kN, at the drift where the error is largest.",
              ReferenceHouses::pushed),
          new Verification(
              "Sliding and rocking blocks",
              "Closed forms. The block on the slope has μs 0.5 and μk 0.4. The rocking one is a point mass 3 m above feet 0.6 m apart; its pulse is the rectangular one of Housner's theory.",
              Blocks::closedForms),
          new Verification(
              "Kawai's sliding frame",
              "The two-mass model of Kawai et al., 伝統的木造住宅の垂れ壁付き構面振動台実験 その2, table 1, with μ = 0.35 on ground tilted 0.05, under JMA Kobe NS. Slides are in mm, beside the paper's calculation. The ground falls the way that the first case slides, as in the paper. Its input was the shaking table's own record, which we do not have.",
              Blocks::kawai),
          new Verification(
              "Kawai's two quick estimates",
              "The model of the paper's table 1 as `kigumi check` solves it, under JMA's record of Kobe NS, beside its tables 2 and 3, in mm. We read its \"R\" as reversed, and its plus so that the first case slides toward minus. Its input was the shaking table's own record, which we do not have. The paper does not say how damping lowers its spectrum: we compute the record's at the equivalent damping, since Fh times the 5 % one gives only 11 and 96 mm.",
              DesignFigures::kawai),
          new Verification(
              "Hirokawa's frame method, against our pushover",
              "A two-storey plywood wall 5460 mm long, with a window of 1820 mm in each storey, at the first storey's allowable shear. The tension at the feet of its columns is in kN, and zero where they press; the reference is the 3D analysis. B and α are the defaults, which were chosen before this comparison. Beside the window the method gives too little.",
              DesignFigures::hirokawa),
          new Verification(
              "Joints, against HOWTEC's report",
              "The worked examples of the 1997 report, through the [laboratory](laboratory.md). Table 7-1's curve is given as its own points.",
              JointFigures::report),
          new Verification(
              "Wall tests, against Nakaji's evaluation",
              "The board and mud walls of H. Nakaji's doctoral thesis, 1820 mm long: loads in kgf beside his tables, and the energy in kN·rad that the fitted curve dissipates in a replay, beside the measured. Each curve and its slip share are fitted to the test that they replay, so this shows that the law can follow a wall, not that it predicts one.",
              JointFigures::walls),
          new Verification(
              "A designed joint in a shaken portal",
              "Two stiff portal frames 3 m high under 25 kN, with doubled-beam knees of eight bolts from `kigumi joint group`, under half the burst along X, which makes them yield. Drifts are in mm, beside those of one mass on the same springs, integrated apart from the solver.",
              JointFigures::portal),
          new Verification(
              "Mortar skins",
              "Panels of 910 × 2730 mm with the catalogue's `mortar` curve, in a pinned frame, against that curve and Nakagawa's table 4.2.4.",
              Mortar::panels),
          new Verification(
              "A mortar skin on a house",
              "The old house with mortar on its outer walls, pushed by the Ai pattern: the peak base shear with linked sheets over that with one wall to a bay. Nakagawa's house, which is not ours, gained 20 to 60 % (section 4.2.3).",
              Mortar::onAHouse),
          new Verification(
              "A house on stones, under the burst",
              Trends.STONES,
              () -> Trends.onStones(Runs.burst())),
          new Verification(
              "A house on stones, under JMA Kobe",
              "As above, with seconds 5 to 17 of the three components.",
              () -> Trends.onStones(Runs.peer("RSN1106_KOBE_KJM000").window(5, 17))),
          new Verification(
              "A house on stones, under the very rare wave",
              "As above, with all 60 s of `very-rare`. The thesis also uses generated waves of this kind.",
              () -> Trends.onStones(BuiltInWave.VERY_RARE.motion())),
          new Verification(
              "A tall narrow house",
              "Three storeys on a base 1820 mm wide, under the burst along that width. In Nakagawa's section 4.1 the house with strong joints failed in a storey, and the one with weak joints pulled its feet out.",
              Trends::tallHouse),
          new Verification(
              "The temple hall",
              "examples/temple-hall.kigumi under the first 26 s of `very-rare`, beside Nakagawa's section 5.2. Its plan is ours, so only the manner of failure is held to.",
              Trends::temple),
          new Verification(
              "The built-in wave",
              "The 5 % spectrum of `very-rare` over its target, at 311 periods from 0.1 to 5 s. The limits are customary, not legal.",
              ReferenceHouses::waveFit),
          new Verification(
              "Response spectra, against PEER's",
              "The 5 % pseudo-acceleration of JMA Kobe and Takatori in gal, beside the NGA-West2 table, at whichever of its periods from 0.1 to 5 s differs most. PEER's values are those of peaks sought at ten moments a period; exact peaks are a little higher.",
              Recorded::spectra),
          new Verification(
              "JMA instrumental intensity",
              "The three components of JMA Kobe (1995) in PEER's files, beside the Agency's published value.",
              Recorded::intensities),
          new Verification(
              "Acceleration, velocity and displacement records",
              "The hut under seconds 5 to 17 of JMA Kobe NS, from each of PEER's three files: its peak drift in mm beside that from the AT2. Then our integrals of the AT2, beside PEER's.",
              Recorded::threeQuantities),
          new Verification(
              "A known fling step",
              "A step of 1 m in 3 s is added to each component of JMA Kobe, with a zero that is 5 gal off and shifts by 2 gal in the shaking. The baseline correction is told nothing of either.",
              Recorded::flingStep));

  @Override
  public String toString() {
    return title;
  }
}
