wipe
model basic -ndm 3 -ndf 6

# ---- Materials. A curve is a list of deformations and forces, and ends at zero force.

set materials 0
proc material {args} {
  global made materials
  if {![info exists made($args)]} {
    set made($args) [incr materials]
    uniaxialMaterial [lindex $args 0] $materials {*}[lrange $args 1 end]
  }
  return $made($args)
}

proc scaled {curve deformation force} {
  set points {}
  foreach {d f} $curve { lappend points [expr {$d * $deformation}] [expr {$f * $force}] }
  return $points
}

# As HystereticSM takes it, force first. It cannot end at zero, so a thousandth is left.
proc envelope {curve deformation force} {
  lset curve end [expr {1e-3 * [lindex $curve 1]}]
  set points {}
  foreach {d f} [scaled $curve $deformation $force] { lappend points $f $d }
  return $points
}

# A side that is slack is stretched until it has next to no stiffness, and never yields.
proc hysteretic {curve share action pinch} {
  set plus [expr {$action eq "compression" ? 1e5 : 1}]
  set minus [expr {$action eq "tension" ? -1e5 : -1}]
  material HystereticSM -posEnv {*}[envelope $curve $plus $share] -negEnv {*}[envelope $curve $minus -$share] -pinch {*}$pinch
}

set pinched {1 0.001}
set fullLoop {0.001 0.999}

# Bilinear + slip: a share that is wholly pinched, beside the rest, which makes a full loop.
proc slip {curve share action} {
  set laws {}
  foreach part [list $share [expr {1 - $share}]] pinch [list $::pinched $::fullLoop] {
    if {$part > 1e-6} { lappend laws [hysteretic $curve $part $action $pinch] }
  }
  set end [lindex $curve end-1]
  material MinMax [material Parallel {*}$laws] -min [expr {$action eq "tension" ? -1e9 : -$end}] -max [expr {$action eq "compression" ? 1e9 : $end}]
}

proc elastic {stiffness} { material Elastic $stiffness }

proc plastic {stiffness strength} {
  if {$strength > 1e12} { return [elastic $stiffness] }
  material Steel01 $strength $stiffness 1e-4
}

# ---- Elements.

set elements 0
set nodes 1000000
set watched {}

proc place {tag x y z mass} { node $tag $x $y $z -mass $mass $mass $mass 0.01 0.01 0.01 }

proc beside {node} {
  place [incr ::nodes] {*}[nodeCoord $node] 0.01
  return $::nodes
}

proc springs {from to laws axes} {
  element zeroLength [incr ::elements] $from $to -mat {*}$laws -dir 1 2 3 4 5 6 -orient {*}$axes -doRayleigh 1
  return $::elements
}

# Hinges, at those ends that can form one, are a hundred times as stiff as the beam, and soften to nothing.
# They have no level stretch, on which two at one node would leave it free.
proc beam {from to hinged axis across depthAxis length width depth E GJ strength breaking} {
  set area [expr {$width * $depth}]
  set laws [list [elastic 5e9] [elastic 5e9] [elastic 5e9] [elastic [expr {100 * $GJ / $length}]]]
  foreach side [list $depth $width] {
    set moment [expr {$strength * $area * $side / 6}]
    set turn [expr {min($breaking / 100, $moment * $length * 12 / (100 * $E * $area * $side ** 2))}]
    lappend laws [hysteretic [list $turn $moment [expr {2 * $turn}] [expr {1.001 * $moment}] $breaking 0] 1 both $::fullLoop]
  }
  set ends {}
  foreach node [list $from $to] hinge $hinged {
    lappend ends [expr {$hinge ? [beside $node] : $node}]
    if {$hinge} { springs $node [lindex $ends end] $laws [concat $axis $across] }
  }
  geomTransf Corotational [incr ::elements] {*}$depthAxis
  element elasticBeamColumn $::elements {*}$ends $area $E [expr {$E / 15}] [expr {$GJ * 15 / $E}] \
    [expr {$area * $depth ** 2 / 12}] [expr {$area * $width ** 2 / 12}] $::elements
}

proc rotation {curve friction} {
  if {$curve eq {}} { return [elastic 1] }
  set law [slip $curve 1 both]
  if {$friction eq {}} { return $law }
  material Parallel $law [plastic {*}$friction]
}

# Shear and twist are each a stiffness and a strength. A joint with no tension curve is tied.
proc joint {frame member axes tension bearing widthShear depthShear twist strong weak {friction {}} {weakFriction {}}} {
  set along [expr {$tension eq {} ? [elastic 5e7] : [material Parallel [slip $tension 1 tension] [material ENT $bearing]]}]
  set tag [springs $frame $member [list $along [plastic {*}$widthShear] [plastic {*}$depthShear] [plastic {*}$twist] \
    [rotation $strong $friction] [rotation $weak $weakFriction]] $axes]
  # There is no ground to catch a foot, so its joint goes on bearing.
  if {[lindex [nodeCoord $frame] 2] <= $::ground} { return }
  set ends {}
  foreach curve [list $tension $strong $weak] { lappend ends [expr {$curve eq {} ? 1e9 : [lindex $curve end-1]}] }
  lappend ::watched [list $tag {*}$ends]
}

proc fastener {frame skin axes along upward share} {
  springs $frame $skin [list [slip $along $share both] [slip $upward $share both] [elastic 5e6] \
    [elastic 1] [elastic 1] [elastic 1]] $axes
}

proc truss {from to law} { element corotTruss [incr ::elements] $from $to 1 $law -doRayleigh 1 }

# A racking D strains the diagonal of a bay W wide by D W / L^2, and a shear P pulls it by P L / W.
proc diagonal {from to length width curve share action} {
  truss $from $to [slip [scaled $curve [expr {$width / $length ** 2}] [expr {$length / $width}]] $share $action]
}

proc bar {from to length stiffness} { truss $from $to [elastic [expr {$stiffness * $length}]] }

proc damper {from to length stiffness viscosity strength stroke} {
  set stiffness [expr {$stiffness * $length}]
  set law [expr {$viscosity > 1e12 ? [plastic $stiffness $strength] : [material ViscousDamper $stiffness [expr {$viscosity * $length}] 1]}]
  set end [expr {$stroke / $length}]
  element corotTruss [incr ::elements] $from $to 1 [material MinMax $law -min -$end -max $end]
}

proc ground {node} {
  set below [beside $node]
  fix $below 1 1 1 1 1 1
  return $below
}

proc lifting {node} {
  fix $node 1 1 0 0 0 0
  element zeroLength [incr ::elements] [ground $node] $node -mat [material Elastic 1 0 1e8] -dir 3 -doRayleigh 1
}

proc sliding {node friction} {
  frictionModel Coulomb [incr ::elements] $friction
  element flatSliderBearing $::elements [ground $node] $node $::elements 1e7 -P [material Elastic 1 0 1e8] \
    -T [elastic 1] -My [elastic 1] -Mz [elastic 1] -orient 0 0 1 1 0 0
}

# ---- Analysis.

# A level is a list of nodes, each with its share of the level's mass.
proc mean {level axis} {
  set sum 0
  foreach {node share} $level { set sum [expr {$sum + $share * [nodeDisp $node $axis]}] }
  return $sum
}

# In mm, along X and Y for each storey from the lowest, since the house settled.
proc drifts {} {
  set now {}
  set below {}
  foreach level $::levels {
    set here [list [mean $level 1] [mean $level 2]]
    if {$below ne {}} { foreach top $here bottom $below { lappend now [expr {1000 * ($top - $bottom)}] } }
    set below $here
  }
  if {![info exists ::settled]} { set ::settled $now }
  lmap drift $now start $::settled { expr {$drift - $start} }
}

# Counted from 1; zero if none has.
proc collapsedStorey {drifts} {
  set storey 0
  foreach {x y} $drifts limit $::collapseDrifts {
    incr storey
    if {hypot($x, $y) > $limit} { return $storey }
  }
  return 0
}

proc report {titles} {
  if {![info exists ::output]} { set ::output [file rootname [info script]]-opensees.csv }
  set file [open $::output w]
  for {set storey 1} {$storey < [llength $::levels]} {incr storey} { append titles ",storey${storey}_x_mm,storey${storey}_y_mm" }
  puts $file $titles
  return $file
}

proc row {file args} { puts $file [join [lmap value $args { format %.6g $value }] ,] }

# Tries a step by other iterations, and then in halves. The script sets the integrator for a size.
proc advance {size step {depth 0}} {
  foreach method {Newton NewtonLineSearch} {
    algorithm $method
    if {[apply [list size $step] $size] == 0} { return 1 }
  }
  set half [expr {$size / 2.0}]
  if {$depth < 4} { return [expr {[advance $half $step [incr depth]] && [advance $half $step $depth]}] }
  # At a kink of a curve the iteration may only alternate between its two sides.
  if {[incr ::unconverged] > 200} { return 0 }
  algorithm ModifiedNewton -initial
  test FixedNumIter 50
  set failed [apply [list size $step] $size]
  test NormDispIncr 5e-5 20
  expr {$failed == 0}
}

proc begin {kind args} {
  wipeAnalysis
  constraints Plain
  numberer RCM
  system UmfPack
  test NormDispIncr 5e-5 20
  algorithm Newton
  integrator {*}$args
  analysis $kind
}

# In heavy drag and not statically, since a foot that bears nothing yet holds nothing.
proc settle {gravity} {
  set ::unconverged 0
  timeSeries Path 10 -time {0 0.3 100} -values {0 1 1}
  pattern Plain 10 10 {
    foreach node [getNodeTags] { load $node {*}[lmap part $gravity { expr {$part * [nodeMass $node 1]} }] 0 0 0 }
  }
  rayleigh 15 0 0 0
  begin Transient Newmark 1 0.5625
  while {[getTime] < 1.5} {
    if {![advance [expr {[getTime] < 0.05 ? 0.005 : 0.03}] {analyze 1 $size}]} {
      puts "RESULT failed: the house did not settle under its weight"
      exit 1
    }
  }
  loadConst -time 0
  rayleigh 0 0 0 0
  drifts
}

proc push {forces control axis sign to} {
  timeSeries Linear 11
  pattern Plain 11 11 {
    foreach {node share} $forces { load $node {*}[lreplace {0 0 0 0 0 0} $axis-1 $axis-1 [expr {1000 * $sign * $share}]] }
  }
  begin Static LoadControl 0
  set file [report base_shear_kn]
  set ending "reached $to mm"
  set peak 0
  set now [drifts]
  while {$sign * [lindex $now $axis-1] < $to} {
    if {![advance [expr {$sign * 1e-3}] "integrator DisplacementControl $control $axis \$size; analyze 1"]} { set ending "did not converge"; break }
    set now [drifts]
    set peak [expr {max($peak, [getTime])}]
    row $file [expr {$sign * [getTime]}] {*}$now
    if {[collapsedStorey $now] > 1} { set ending "an upper storey gave way"; break }
  }
  close $file
  puts "RESULT $ending; peak [format %.2f $peak] kN; $::unconverged steps unconverged; the curve is in $::output"
}

# A joint lets go as a whole once one of its springs has ended.
proc releaseJoints {} {
  set ::watched [lmap joint $::watched {
    lassign $joint tag opening strong weak
    lassign [eleResponse $tag deformation] along - - - first second
    if {$along < $opening && abs($first) < $strong && abs($second) < $weak} { set joint } else { remove element $tag; continue }
  }]
}

proc shake {beta step components duration} {
  if {![info exists ::scale]} { set ::scale 1 }
  foreach axis {1 2 3} values $components {
    timeSeries Path $axis -dt $step -values $values -factor $::scale
    pattern UniformExcitation $axis $axis -accel $axis
  }
  rayleigh 0 0 0 $beta
  begin Transient HHT 0.9
  set file [report time_s]
  set ending stands
  set peak 0
  while {[getTime] < $duration} {
    if {![advance 0.005 {analyze 1 $size}]} { set ending "did not converge at [format %.2f [getTime]] s"; break }
    releaseJoints
    set now [drifts]
    row $file [getTime] {*}$now
    foreach drift $now { set peak [expr {max($peak, abs($drift))}] }
    if {[set storey [collapsedStorey $now]]} { set ending "collapses in storey $storey at [format %.2f [getTime]] s"; break }
  }
  close $file
  puts "RESULT $ending; peak drift [format %.1f $peak] mm; $::unconverged steps unconverged; the history is in $::output"
}
