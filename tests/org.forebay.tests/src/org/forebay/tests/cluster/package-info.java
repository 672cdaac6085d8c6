/** Tests with worker processes on the loopback address. */
@NonNullByDefault
package org.forebay.tests.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
