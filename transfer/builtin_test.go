package transfer_test

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"

	"tenserank/tense"
	"tenserank/transfer"
)

func builtin(t testing.TB, language string) *transfer.SourceModel {
	t.Helper()
	model, err := transfer.BuiltinSourceModel(language)
	if err != nil {
		t.Fatal(err)
	}
	return model
}

// likeliest counts Unknown too.
func likeliest(d transfer.Distribution) tense.Tense {
	if d[tense.Unknown] > d[d.Best()] {
		return tense.Unknown
	}
	return d.Best()
}

func TestBuiltinModels(t *testing.T) {
	for language, sentences := range map[string][tense.Count]string{
		"zh": {"第三章 城市与河流", "这座城市有很多桥。", "他昨天去了北京。", "会议将于明年五月举行。"},
		"ja": {"京都の古い橋", "この町には橋が多い。", "彼は昨日東京へ行った。", "明日は雨が降るでしょう。"},
		"de": {"Brücken und Flüsse", "Die Stadt hat viele Brücken.", "Er fuhr gestern nach Bonn.", "Sie wird morgen kommen."},
	} {
		model := builtin(t, language)
		for want, text := range sentences {
			if p := model.Predict(documentOf(text))[0]; likeliest(p.Main) != tense.Tense(want) {
				t.Errorf("%s: got %.2f, want %v", text, p.Main, tense.Tense(want))
			}
		}
		var file bytes.Buffer
		if model.Write(&file) != nil || file.Len() > 3_000_000 {
			t.Errorf("%s has %d bytes", language, file.Len())
		}
		if _, err := transfer.ReadSourceModel(&file, language); err != nil {
			t.Error(err)
		}
	}
	if _, err := transfer.BuiltinSourceModel("ru"); err == nil || !strings.Contains(err.Error(), "train source") {
		t.Errorf("for Russian: %v", err)
	}
}

func TestFormsOfOneSentenceGetOnePrediction(t *testing.T) {
	for language, forms := range map[string][]string{
		"zh": {
			"他说：“我们在2019年买了３台iPhone Pro、两辆车。”",
			"他 说 : &quot; 我们 在 2019 年 买 了 3 台 iphone pro , 两辆 车 . &quot;",
			"他 說 ： 「 我 們 在 2 0 1 9 年 買 了 3 臺 i Phone Pro 、 兩 輛 車 。 」",
			"▁他说 : “ 我们在 20 19 年 <0xE4> <0xB9> <0xB0> 了 3 台 iPhone ▁Pro 、 两 辆车 。” </s>",
		},
		"ja": {"彼はカメラを買った。", "彼 は ｶﾒﾗ を 買っ た 。", "彼@@ は カ@@ メラ を 買@@ った ."},
		"de": {
			"„Die US-Straße kostete 3,5 Millionen“, sagte Müller.",
			"&quot; die us @-@ straße kostete 3 @,@ 5 millionen &quot; , sagte müller .",
			"»DIE US-STRASSE KOSTETE 3,5 MILLIONEN«, SAGTE MU\u0308LLER.",
			`" Die US-@@ Straße kost@@ ete 3,5 Milli@@ onen " , sag@@ te Müller .`,
			"▁„ Die ▁US - Straße ▁kost ete ▁3,5 ▁Millionen “, ▁sagte ▁Mü ller .",
			"„ Die US - Straße kost ##ete 3 , 5 Millionen “ , sagte Mü ##ller .",
		},
	} {
		model := builtin(t, language)
		want := model.Predict(documentOf(forms[0]))[0].Main
		for _, form := range forms {
			if got := model.Predict(documentOf(form))[0].Main; got != want {
				t.Errorf("%s: got %.3f, want %.3f", form, got, want)
			}
			if got := transfer.SourceLanguage([]string{form}); got != language {
				t.Errorf("%s: the language is %q", form, got)
			}
		}
	}
}

func TestVerbIndexesTheGivenWords(t *testing.T) {
	p := builtin(t, "de").Predict(documentOf("<s> Der Trai@@ ner sag@@ te, dass das Stadion zu klein ist."))[0]
	for word, want := range map[int]tense.Tense{0: tense.Unknown, 2: tense.Unknown, 4: tense.Past, 5: tense.Past, 11: tense.Present} {
		if d := p.Verb([]int{word}); likeliest(d) != want {
			t.Errorf("word %d: got %.2f, want %v", word, d, want)
		}
	}
}

func TestSourceLanguage(t *testing.T) {
	for want, sentences := range map[string][]string{
		"zh": {"他走了", "我們明天見。", "iPhone 13 Pro Max 正式发布", "东京的「ドラえもん」展览是很多人喜欢的活动。"},
		"ja": {"ありがとう", "東京駅発", "新型iPhoneを発表"},
		"de": {"Er ging heim.", "die kinder schlafen noch", "Vielen Dank!", "Es regnet heute.", "Schnelle Lieferung"},
		"en": {"He left.", "the war was over in 1945 .", "Xi Jinping (习近平) said that he would come to the meeting."},
		"nl": {"Hij is gisteren naar huis gegaan.", "De kinderen die hier wonen zijn ziek."},
		"sv": {"Han gick hem igår och sov.", "Det är en bra dag."},
		"ko": {"그는 어제 집에 갔다.", "韓國 경제가 성장했다"},
		"fr": {"Il est parti hier."},
		"ru": {"Он сказал, что это был дом."},
		"":   {"", "2020", "Berlin", "北京", "li diris ke ni venos"},
	} {
		for _, text := range sentences {
			if got := transfer.SourceLanguage([]string{text}); got != want {
				t.Errorf("%s: got %q, want %q", text, got, want)
			}
		}
	}
}

func TestMisfit(t *testing.T) {
	chinese, old := builtin(t, "zh"), storedModel(t, "source-v1.model")
	for _, c := range []struct {
		model      *transfer.SourceModel
		text, want string
	}{
		{chinese, "他们昨天去了北京。", ""},
		{chinese, "他們昨天去了臺北。", ""},
		{chinese, "北京", ""},
		{chinese, "Er ist nicht hier.", "it is German, but the model is for Chinese"},
		{chinese, "彼は昨日東京へ行った。", "it is Japanese, but the model is for Chinese"},
		{chinese, "He went to the station.", "it is English"},
		{chinese, strings.Repeat("mtoto anasoma kitabu ", 40), "it has few of the model's words"},
		{builtin(t, "de"), "Hij is gisteren naar huis gegaan.", "it is Dutch"},
		{old, "li diris , ke ni venos .", ""},
		{old, "他们 昨天 去 了 北京 。", ""},
		{old, "他们昨天去了北京。", "it is not cut into words"},
		{old, "He went to the station.", "it is English"},
	} {
		if got := c.model.Misfit([]string{"", c.text}); !strings.HasPrefix(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.text, got, c.want)
		}
	}
}

func ExampleBuiltinSourceModel() {
	text := []string{"Ein Sturm legte den Hafen lahm.", "Die Fähren werden morgen wieder fahren."}
	model, err := transfer.BuiltinSourceModel(transfer.SourceLanguage(text))
	if err != nil {
		panic(err)
	}
	for _, p := range model.Predict([][]string{strings.Fields(text[0]), strings.Fields(text[1])}) {
		fmt.Println(p.Main.Best(), math.Exp(p.Main[p.Main.Best()]) > 0.5)
	}
	// Output:
	// past true
	// future true
}

func BenchmarkPredict(b *testing.B) {
	document := documentOf(strings.Split(strings.Repeat("渡轮当晚停在港内，乘客们在一所学校里过了夜，市长感谢了为他们做饭的老师。\n", 2500), "\n")...)
	b.ReportAllocs()
	for b.Loop() {
		builtin(b, "zh").Predict(document)
	}
}
