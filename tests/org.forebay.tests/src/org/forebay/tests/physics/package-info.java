/** Tests of the production function, and of simulated rows against the laws that they must obey. */
@NonNullByDefault
package org.forebay.tests.physics;

import org.eclipse.jdt.annotation.NonNullByDefault;
