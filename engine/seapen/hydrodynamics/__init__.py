"""Wave loads on a rigid body, and its response in the frequency domain. See docs/bodies.md and frequency-domain.md."""
