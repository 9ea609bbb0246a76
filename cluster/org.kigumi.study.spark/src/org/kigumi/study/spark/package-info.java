/** Runs a study file on Apache Spark, outside OSGi. */
@NonNullByDefault
package org.kigumi.study.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
