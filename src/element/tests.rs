//! The `<lcs-lab>` element, in a real browser. These are unit tests because an integration test
//! would compile and link the whole page once more.

use js_sys::{Function, JSON, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{HtmlElement, ShadowRoot};

use super::Instance;

wasm_bindgen_test_configure!(run_in_browser);

/// The picture is drawn to fit its frame, so the frame must not grow with it.
const STYLES: &str = ".picture { height: 520px; contain: strict }";

#[wasm_bindgen(module = "/src/js/element.js")]
extern "C" {
    fn define(settings: &JsValue, load: &JsValue);
}

// The runner serves a script only if Rust calls it. So for each script that element.js imports,
// declare a function here and call it. Otherwise the tests fail with "might have timed out".
#[wasm_bindgen(module = "/src/js/style-sheet.js")]
extern "C" {
    #[wasm_bindgen(js_name = adoptStyles)]
    fn adopt_styles(root: JsValue, css: &str);
}

#[wasm_bindgen(module = "/src/js/error.js")]
extern "C" {
    fn make(tag: &str, style: &str) -> Lab;
}

#[wasm_bindgen(module = "/src/js/theme.js")]
extern "C" {
    #[wasm_bindgen(js_name = followHost)]
    fn follow_host(element: &HtmlElement, mount: &HtmlElement) -> Function;
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = HtmlElement)]
    type Lab;

    #[wasm_bindgen(method)]
    fn settled(this: &Lab) -> Promise;
    #[wasm_bindgen(method)]
    fn seek(this: &Lab, step: JsValue);
    #[wasm_bindgen(method)]
    fn play(this: &Lab);
    #[wasm_bindgen(method)]
    fn pause(this: &Lab);
    #[wasm_bindgen(method, getter)]
    fn state(this: &Lab) -> JsValue;
}

impl Lab {
    async fn new(attributes: &[(&str, &str)]) -> Self {
        let create = Closure::<
            dyn Fn(HtmlElement, ShadowRoot, HtmlElement, JsValue) -> Result<Instance, JsValue>,
        >::new(Instance::new);
        let build = js_sys::Object::new();
        Reflect::set(&build, &"create".into(), &create.into_js_value()).unwrap();
        Reflect::set(&build, &"styles".into(), &STYLES.into()).unwrap();
        crate::provide(js_sys::Object::new().unchecked_into());
        let settings = JSON::parse(include_str!("../../crates/lessons/src/settings/names.json"));
        define(&settings.unwrap(), &Closure::once_into_js(|| JsValue::from(build)));
        let document = web_sys::window().unwrap().document().unwrap();
        let lab = make("lcs-lab", "");
        adopt_styles(lab.shadow_root().into(), STYLES);
        document.body().unwrap().append_child(&lab).unwrap();
        lab.set(attributes).await;
        lab
    }

    async fn set(&self, attributes: &[(&str, &str)]) {
        for (name, value) in attributes {
            self.set_attribute(name, value).unwrap();
        }
        JsFuture::from(self.settled()).await.unwrap();
    }

    /// One field of the state, as JSON.
    fn field(&self, name: &str) -> String {
        JSON::stringify(&Reflect::get(&self.state(), &name.into()).unwrap()).unwrap().into()
    }

    fn cell(&self, i: usize, j: usize) -> String {
        let cell =
            self.shadow_root().unwrap().query_selector(&format!("[data-i='{i}'][data-j='{j}']"));
        cell.unwrap().unwrap().text_content().unwrap()
    }
}

#[wasm_bindgen_test]
async fn with_no_attributes_it_shows_the_example_paused() {
    let lab = Lab::new(&[]).await;
    assert_eq!(
        JSON::stringify(&lab.state()).unwrap(),
        r#"{"view":"tabulation","step":0,"steps":50,"playing":false,"error":null,"result":{"length":4,"lcs":"GTAB","cells":42}}"#
    );
    assert_eq!([lab.cell(0, 0), lab.cell(1, 1)], ["0", ""]);
}

#[wasm_bindgen_test]
async fn changing_an_attribute_updates_it() {
    let lab = Lab::new(&[("x", "BANANA"), ("y", "ATANA"), ("step", "end")]).await;
    assert_eq!(lab.cell(6, 5), "4");
    lab.set(&[("y", "BAN")]).await;
    assert_eq!(lab.field("result"), r#"{"length":3,"lcs":"BAN","cells":18}"#);
    assert_eq!(lab.cell(6, 3), "3");
}

#[wasm_bindgen_test]
async fn seeking_stays_in_the_run_and_announces_each_change() {
    let lab = Lab::new(&[]).await;
    let record = Function::new_with_args(
        "event",
        "this.title += `${event.detail.step}/${event.detail.steps} `",
    );
    lab.add_event_listener_with_callback("lcs-step", &record).unwrap();
    for step in [25.into(), 25.into(), 999.into(), (-1).into(), "end".into()] {
        lab.seek(step);
    }
    assert_eq!(lab.title(), "25/50 50/50 0/50 50/50 ");
}

#[wasm_bindgen_test]
async fn two_elements_are_independent() {
    let first = Lab::new(&[]).await;
    let second = Lab::new(&[]).await;
    first.play();
    assert_eq!([first.field("playing"), second.field("playing")], ["true", "false"]);
    first.pause();
    assert_eq!(first.field("playing"), "false");
}

#[wasm_bindgen_test]
async fn it_survives_being_moved_and_being_removed_during_play() {
    let lab = Lab::new(&[("step", "3")]).await;
    let parent = lab.parent_node().unwrap();
    lab.seek(7.into());
    parent.append_child(&lab).unwrap();
    lab.set(&[]).await;
    assert_eq!(lab.field("step"), "7");
    lab.play();
    lab.remove();
    lab.set(&[]).await;
    parent.append_child(&lab).unwrap();
    lab.set(&[]).await;
    assert_eq!([lab.field("step"), lab.field("playing")], ["7", "false"]);
}

#[wasm_bindgen_test]
async fn the_browsers_unicode_tables_split_and_join_as_the_crates_do() {
    let flood = format!("a{}", "\u{301}".repeat(500));
    let x = format!("\u{feff}E\u{301}👨‍👩‍👧‍👦👨‍👩‍👧‍👦🇫🇷🇩🇪{flood}ς");
    let lab = Lab::new(&[("x", &x), ("y", "é🇩🇪Σ"), ("case", "ignore")]).await;
    assert_eq!(lab.field("result"), "{\"length\":3,\"lcs\":\"E\u{301}🇩🇪ς\",\"cells\":24}");
}

#[wasm_bindgen_test]
async fn a_figure_follows_the_switch_of_its_host_until_it_is_told_to_stop() {
    let (figure, mount) = (Lab::new(&[]).await, make("div", ""));
    let host = figure.parent_element().unwrap();
    let stop = follow_host(&figure, &mount);
    host.set_attribute("data-theme", "dark").unwrap();
    figure.set(&[]).await;
    assert_eq!(mount.get_attribute("data-host").unwrap(), "dark");
    stop.call0(&JsValue::NULL).unwrap();
    host.remove_attribute("data-theme").unwrap();
    figure.set(&[]).await;
    assert_eq!(mount.get_attribute("data-host").unwrap(), "dark");
}
