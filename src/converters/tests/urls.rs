use super::*;

#[test]
fn urls_have_default_ports_and_options() {
    for (url, shown, is_read_only) in [
        ("socketcand://localhost", "socketcand://localhost:29536", false),
        ("socketcand://[::1]", "socketcand://[::1]:29536", false),
        ("socketcand://0.0.0.0:4000/?read-only&fdframe", "socketcand://0.0.0.0:4000", true),
        (" HD67644+udp://a?peer=b&read-only=false ", "hd67644+udp://a:10001", false),
        ("mach+tcp://a?read-only=true", "mach+tcp://a:8001", true),
        ("ut2505+serial:///dev/ttyS0?baud=19200&parity=even", "ut2505+serial:///dev/ttyS0", false),
    ] {
        let endpoint: Endpoint = url.parse().unwrap();
        assert_eq!((endpoint.to_string().as_str(), endpoint.is_read_only), (shown, is_read_only));
    }
    assert_eq!(
        "mach+serial:///dev/ttyACM0".parse::<Interface>().unwrap().url.to_string(),
        "mach+serial:///dev/ttyACM0"
    );
}

#[test]
fn a_bad_url_is_refused_with_its_remedy() {
    for (url, words) in [
        ("ftp://a", "one of http, socketcand, hd67644+tcp"),
        ("socketcand://:1", "missing"),
        ("socketcand://a:x", "not a port"),
        ("socketcand://a?readonly", "no option \"readonly\" here; there are read-only, fdframe"),
        ("hd67390+udp://a", "the port is missing"),
        ("mach+serial://ttyS0", "mach+serial:///dev/ttyUSB0"),
        ("mach+serial:///a?baud=1234", "one of [300,"),
        ("mach+tcp://a?filter=181,zz", "cannot hold \"zz\""),
        ("mach+tcp://a?filter=1&filter=2", "given twice"),
        ("hd67644-server+tcp://a?map=181:9", "from 1 to 8"),
        ("ut2505+serial:///a?id=800", "up to 7FF, or add extended"),
        ("ut2505+serial:///a?mode=modbus&frame-id", "no option"),
        ("mach+tcp://a\nb", "control character"),
        ("mach+udp://a?peer=10002", "give an address, as in"),
        ("mach+udp://a?peer=b:0", "port 0"),
        ("mach+tcp://a&read-only", "put ? before"),
        ("ut2505+serial:///dev/a&baud=1200", "put ? before"),
        ("mach+tcp://::1", "in brackets"),
    ] {
        let error = url.parse::<Endpoint>().unwrap_err();
        assert!(error.contains(words), "{url}: {error}");
    }
    for (url, words) in [
        ("ut2505+serial:///a", "cannot be the CAN interface"),
        ("hd67390+udp://a:1?bitrate=10000", "one of [16000,"),
        ("mach+tcp://a?data-bitrate=2000000", "needs bitrate"),
        ("socketcand://a/can0>", "name of a bus"),
        ("mach+udp://a?local=10002", "give an address, as in"),
        ("mach+tcp://a:0", "port 0"),
        ("hd67390+udp://a:0", "port 0"),
    ] {
        let error = url.parse::<Interface>().unwrap_err();
        assert!(error.contains(words), "{url}: {error}");
    }
}
