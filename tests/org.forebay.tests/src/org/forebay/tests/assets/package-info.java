/** Waterways, renewables, batteries, contracts, constraints, and the end of the horizon. */
@NonNullByDefault
package org.forebay.tests.assets;

import org.eclipse.jdt.annotation.NonNullByDefault;
