/** Tests of the autoregressive inflow model and of studies that use it. */
@NonNullByDefault
package org.forebay.tests.inflow;

import org.eclipse.jdt.annotation.NonNullByDefault;
