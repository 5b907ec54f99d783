"""What the interop tests are built from. `bench.Bench` puts the parts together."""
